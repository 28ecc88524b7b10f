# The three verdicts. Each case changes a record that conforms; null takes a key away.

- given:
    standard: stainless-core-slab
    facts: {filled: false}
    requirements:
      a: &met {met: true, evidence: Audit}
      b: *met
      c: *met
      d: *met
      f: *met
      g: *met
    indicators:
      stainless_share: {value: 0.95, evidence: Report}
      water_intake: {value: 2, evidence: Report}
      water_reuse: {value: 98.5, evidence: Report}
      energy_total: {value: 350, evidence: Report}
      fugitive_particulate: {value: 0.5, evidence: Report}
      ambient_no2: {value: 0.05, evidence: Report}
      wastewater_quality: *met
      noise_day: {value: 52, evidence: Report}
      noise_night: {value: 43, evidence: Report}
      packaging: *met
      product_quality: *met
      salt_spray: *met
      elongation: {value: 48, evidence: Report}
    lca:
      report: {number: LCA-1, date: 2026-03-02}
      inventory:
        - {stage: production, emits: CO2, amount: 100}
  cases:
    - case: Every row passes or does not apply, and there is a report
      expect: {verdict: conforms, requirements: {e: {status: not_applicable}}}
    - case: One failing indicator fails the product
      indicators: {noise_night: {value: 46}}
      expect: {verdict: fails}
    - case: One failing requirement fails the product
      requirements: {b: {met: false, evidence: null}}
      expect: {verdict: fails, requirements: {b: {status: fail}}}
    - case: A failing row outweighs missing rows and a missing report
      indicators: {noise_night: {value: 46}, elongation: null}
      lca: null
      expect: {verdict: fails}
    - case: One missing indicator leaves it incomplete
      indicators: {elongation: null}
      expect: {verdict: incomplete}
    - case: One requirement without evidence leaves it incomplete
      requirements: {a: {evidence: null}}
      expect: {verdict: incomplete, requirements: {a: {status: missing}}}
    - case: One undecided row leaves it incomplete
      indicators: {ambient_no2: {value: "<0.1"}}
      expect: {verdict: incomplete, indicators: {ambient_no2: {status: undecided}}}
    - case: A record with facts alone is incomplete
      requirements: null
      indicators: null
      lca: null
      expect: {verdict: incomplete}
    - case: Passing rows are not enough without a life-cycle assessment
      lca: null
      expect: {verdict: incomplete}
    - case: The report needs a number
      lca: {report: {number: null}}
      expect: {verdict: incomplete}
    - case: The report needs a date
      lca: {report: {date: null}}
      expect: {verdict: incomplete}
    - case: The report needs an inventory
      lca: {inventory: null}
      expect: {verdict: incomplete}
    - case: An empty inventory is no inventory
      lca: {inventory: []}
      expect: {verdict: incomplete}
    - case: A failing advisory row does not bind
      requirements: {g: {met: false}}
      expect: {verdict: conforms, requirements: {g: {status: fail}}}
    - case: A missing advisory row does not bind
      requirements: {g: null}
      expect: {verdict: conforms, requirements: {g: {status: missing}}}
    - case: A filled slab must answer for its filling
      facts: {filled: true}
      expect: {verdict: incomplete, requirements: {e: {status: missing}}}
    - case: A filled slab conforms when its filling does
      facts: {filled: true}
      requirements: {e: *met}
      expect: {verdict: conforms}
    - case: A requirement that does not apply cannot fail the product
      requirements: {e: {met: false}}
      expect: {verdict: conforms}
      warnings: [not-applicable]
    - case: A worse figure than in the base year changes no verdict
      indicators: {energy_total: {base: {value: 300}}}
      expect: {verdict: conforms}
    - case: Old and negative inventory data change no verdict
      lca: {inventory: [{stage: production, emits: CO2, amount: -5, year: 2015}]}
      expect: {verdict: conforms}
