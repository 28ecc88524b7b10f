# The fields of an assessment that a site may show, by class. Any other field is emptied, unless it
# is a plain key that is declared public. Standards, datasets, texts and amounts are not filtered.
Record:
  public: [id, parameters, facts, values, requirements, indicators, improvements, attachments,
    results, other_results, inventory, unfilled_lines, confirmed]
Registration:
  public: [self_assessment]
Period:
  public: [first, last]
Entry:
  public: [figure, base, met, evidence, note, not_used, parts]
Figure:
  public: [value, samples, inputs]
Quantity:
  public: [amount, converted_from, is_bare, carriers]
CarrierUse:
  public: [name, amount, unit, coefficient, source, kgce, usual, carrier]
Reference:
  public: [title, kind, valid_until, seems_absent, seems_valid_until, url, file]
Line:
  public: [index, stage, process, name, kind, amount, unit, kg, m3, dataset, dataset_amount, misused,
    factor, default, default_amount, emission, carrier, carrier_amount, kgce, toxic, data, source,
    year, details, legs, says_bought, typed_amount, typed_output]
Leg:
  public: [dataset, km, dataset_amount]

Assessment:
  public: [record, standard, verdict, level, next_level, routes, requirements, indicators,
    alternatives, report_lacks, absent_items, impacts, remedies, tightest, remarks, doubts, lineage,
    today, uncharacterised, fuels]
Lineage: # `published` gives it its `years`, each filtered by itself.
  public: [replaced_by, successor_held_back]
RequirementRow:
  public: [rule, entry, outcome, because, binds]
IndicatorRow:
  public: [rule, entry, outcome, because, binds, case, limit, better, value, margin, change,
    samples_beyond, level, level_limits, parts, excluded_value]
AlternativeRow:
  public: [rule, rows, needed, status, level]
Outcome:
  public: [status, attested, lacks, in_doubt, not_used, spare]
Limit:
  public: [min, max, above, below, not_detected]
Margin:
  public: [amount, end]
BaseYearChange:
  public: [base, trend, difference]
NextLevel:
  public: [level, rows]
Remedy:
  public: [row, figure_change, input_changes]
Doubt:
  public: [subject, code, path, message, names, categories, impossible, needs_verification, confirmed]
Remark:
  public: [code, path, message, severity]

Impact:
  public: [category, total, by_stage, range, own_range, typical, declared, is_declared, declared_as,
    lacks_result, in_doubt, coverage, energy_covered, transport_covered, counted, by_source, by_process,
    not_covered, gaps]
ImpactRange:
  public: [low, high, declared, open_because, estimates, unknown, narrowing]
TypicalRange:
  public: [low, high, source]
Contribution:
  public: [source, quantity, factor, amount]
Estimate:
  public: [name, low, high, default]
Gap:
  public: [reason, kind, name]
Fuel:
  public: [carrier, amount, kgce]
