# The five statuses of a row, and what a finding (`met`) may and may not decide.

- given: {standard: stainless-core-slab, facts: {filled: false}}
  row: water_intake  # at most 3.0 m3/t
  cases:
    - case: A figure within the limit passes with evidence
      entry: {value: 2, evidence: Balance}
      expect: {status: pass, value: 2, unit: m3/t, min: null, max: 3}
    - case: A figure within the limit is missing without evidence
      entry: {value: 2}
      expect: {status: missing, value: 2}
    - case: A figure beyond the limit fails with evidence
      entry: {value: 4, evidence: Balance}
      expect: {status: fail}
    - case: A figure beyond the limit fails without evidence
      entry: {value: 4}
      expect: {status: fail}
    - case: An absent figure is missing, not zero
      expect: {status: missing, value: null}
    - case: Evidence alone is missing
      entry: {evidence: Balance}
      expect: {status: missing, value: null}
    - case: Zero is a figure, once it is confirmed
      entry: {value: 0, evidence: Balance}
      confirmed: {water_intake: The works takes in rain only}
      expect: {status: pass, value: 0}
    - case: A finding cannot stand in for a figure that a limit would decide
      entry: {met: true, evidence: Balance}
      expect: {status: missing}
    - case: A finding of not met fails with no figure
      entry: {met: false}
      expect: {status: fail}
    - case: A finding may agree with the figure
      entry: {value: 2, met: true, evidence: Balance}
      expect: {status: pass}
    - case: Met beside a failing figure is a contradiction
      entry: {value: 4, met: true, evidence: Balance}
      error_at: met
    - case: Not met beside a passing figure is a contradiction
      entry: {value: 2, met: false, evidence: Balance}
      error_at: met
    - case: The base year's figure never decides the row
      entry: {base: {value: 2}, evidence: Balance}
      expect: {status: missing, value: null}

- given:
    standard: heat-resistant-stainless
    facts: {processes: [aod]}
    confirmed: {processes: Molten metal is bought in}
  row: hot_proof_strength  # the limit is in another standard
  cases:
    - case: An attested row passes on a finding with evidence
      entry: {met: true, evidence: Report}
      expect: {status: pass}
    - case: An attested row is missing on a finding without evidence
      entry: {met: true}
      expect: {status: missing}
    - case: An attested row fails on a finding of not met
      entry: {value: 500, met: false}
      expect: {status: fail}
    - case: An attested row with a figure and no finding is undecided
      entry: {value: 120, evidence: Report}
      expect: {status: undecided, value: 120}
    - case: An attested row with nothing is missing
      expect: {status: missing}

- given:
    standard: ybt-4870-2020
    facts: {processes: [eaf], eaf_type: conventional, hot_metal: 60, pig_iron: 0, dri: 0}
  row: energy_eaf  # no limit above 50 % hot metal
  cases:
    - case: A finding passes a row with no limit
      entry: {value: 40, met: true, evidence: Balance}
      expect: {status: pass}
    - case: A finding fails a row with no limit
      entry: {value: 40, met: false}
      expect: {status: fail}
    - case: A row with no limit and no figure is missing
      expect: {status: missing}

- given: {standard: ybt-4951-2021, facts: {coating: chromium}}
  row: tin_ingot_pb
  cases:
    - case: The facts exclude a row
      expect: {status: not_applicable}
    - case: A figure for an excluded row draws a warning and does not fail
      entry: {value: 0.002, evidence: Assay}
      expect: {status: not_applicable}
      warnings: [not-applicable]

- given:
    standard: tssea-0010-2018
    facts: {processes: [aod], food_contact: false, finish: other}
    confirmed: {processes: Molten metal is bought in}
  row: elongation
  cases:
    - case: Martensitic elongation needs a finding
      facts: {structure: martensitic}
      entry: {value: 45, evidence: Report}
      expect: {status: undecided}
    - case: So does duplex elongation
      facts: {structure: other}
      entry: {value: 20, met: true, evidence: Report}
      expect: {status: pass, min: null}
    - case: A fact has no default
      error_at: facts
    - case: A route with no steelmaking is refused
      facts: {structure: ferritic, processes: [cold_rolling]}
      error_at: processes

- given: {facts: {processes: [hot_rolling, pickling]}}
  cases:
    - case: Furniture sheet needs a steelmaking process
      standard: ybt-4870-2020
      error_at: processes
    - case: Heat-resistant steel needs a steelmaking process
      standard: heat-resistant-stainless
      error_at: processes
