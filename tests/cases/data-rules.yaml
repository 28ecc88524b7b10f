# The standards' rules on data, which draw notes. The report year is 2025.

- given: {standard: ybt-4951-2021, facts: {coating: chromium}}
  cases:
    - case: An auxiliary under 0.1 % of the raw materials may be left out
      lca: &small-auxiliary
        inventory:
          - &steel {stage: raw_materials, uses: Steel, kind: raw, amount: 1 t}
          - {stage: production, uses: Oil, kind: auxiliary, amount: 0.99}
      notes: {cutoff-auxiliary: true}
    - case: One at 0.1 % may not
      lca: {inventory: [*steel, {stage: production, uses: Oil, kind: auxiliary, amount: 1}]}
      notes: {cutoff-auxiliary: false}
    - case: Nor may a toxic one
      lca:
        inventory:
          - *steel
          - {stage: production, uses: Chromic acid, kind: auxiliary, amount: 0.1, toxic: true}
      notes: {cutoff-auxiliary: false}
    - case: A waste under 1 % of all solid waste may be left out
      lca:
        inventory:
          - &trim {stage: production, waste: Trim, amount: 99}
          - {stage: production, waste: Paper, amount: 0.9}
      notes: {cutoff-waste: true}
    - case: A waste at 1 % may not
      lca: {inventory: [*trim, {stage: production, waste: Paper, amount: 1}]}
      notes: {cutoff-waste: false}
    - case: Data two years from the report year is recent
      lca: {inventory: [{stage: production, emits: CO2, amount: 100, year: 2023}]}
      notes: {old-data: false, negative-amount: false, implausible: false, empty-stage: true}
    - case: Data three years from it is old
      lca: {inventory: [{stage: production, emits: CO2, amount: 100, year: 2022}]}
      notes: {old-data: true}
    - case: A stage outside the boundary needs no data
      lca: {inventory: [*steel, *trim, {stage: acceptance, emits: CO2, amount: 10}]}
      notes: {empty-stage: false}
    - case: A negative amount is noted
      lca: {inventory: [{stage: production, emits: NO2, amount: -0.001}]}
      notes: {negative-amount: true}

- given: {standard: stainless-core-slab, facts: {filled: false}}
  cases:
    - case: The core slab has no cut-offs
      lca: *small-auxiliary
      notes: {cutoff-auxiliary: false}
