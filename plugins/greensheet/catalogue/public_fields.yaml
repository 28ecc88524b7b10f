# The fields of an assessment that a site may show, by class. Any other field is emptied, unless it
# is a plain key that is declared public. Standards, datasets, texts and amounts are not filtered.
# A field under `inventory`, `inputs` or `files` is shown unless that item is confidential.
Record:
  public: [id, parameters, facts, values, requirements, indicators, improvements, attachments,
    results, other_results, works]
  inventory: [inventory, unfilled_lines, confirmed]
  inputs: [confirmed]
Registration:
  public: [self_assessment]
Period:
  public: [first, last]
Entry:
  public: [figure, base, met, evidence, note, not_used, parts]
Figure:
  public: [value, samples]
  inputs: [inputs]
Quantity:
  public: [amount, converted_from, is_bare, carriers]
CarrierUse:
  public: [name, amount, unit, coefficient, source, kgce, usual, carrier]
Reference:
  public: [title, is_untitled, kind, valid_until, seems_absent, seems_valid_until]
  files: [url, file]
Line:
  inventory: [index, stage, process, name, kind, amount, unit, kg, m3, dataset, dataset_amount,
    misused, factor, default, default_amount, emission, carrier, carrier_amount, kgce, toxic, data,
    source, year, details, legs, says_bought, is_ingredient, typed_amount, typed_output]
  inputs: [typed_amount, typed_output]
Leg:
  public: [dataset, km, dataset_amount]

Assessment:
  public: [record, standard, verdict, level, next_level, routes, requirements, indicators,
    alternatives, report_lacks, absent_items, impacts, remedies, tightest, remarks, doubts, lineage,
    today, revision, stages_lacking, inputs_not_covered]
  inventory: [uncharacterised, fuels]
Lineage: # `published` gives it its `years`, each filtered by itself.
  public: [replaced_by, successor_held_back, also_assessed]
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
  public: [row, figure_change]
  inputs: [input_changes]
Doubt:
  public: [subject, code, path, message, names, categories, impossible, needs_verification, confirmed]
Remark:
  public: [code, path, message, severity]

Impact:
  public: [category, total, by_stage, range, own_range, inventory_range, typical, declared, is_declared,
    declared_as, lacks_result, in_doubt, energy_covered, transport_covered, counted,
    not_covered] # of withheld lines, only their number is left
  inventory: [coverage, by_source, by_process, gaps]
ImpactRange:
  public: [low, high, declared, open_because]
  inventory: [estimates, unknown, narrowing]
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

# The doubts and notes that quote no inventory and no link, and inputs only where they point at one.
# Beside confidential data, any other loses its message.
plain_codes: [absent-items, declared-differs, doubt-bare-samples, doubt-beyond-reference,
  doubt-declared, doubt-declared-low, doubt-evidence, doubt-excluded-failure, doubt-implausible,
  doubt-limit-as-result, doubt-lopsided, doubt-near-zero, doubt-period-to-come,
  doubt-report-before-standard, doubt-report-before-year, doubt-report-to-come, doubt-too-large,
  doubt-too-small, doubt-under-typical, doubt-unnamed-producer, doubt-unnamed-product,
  doubt-year-to-come, doubt-zero, empty-stage, unusual-figure]
