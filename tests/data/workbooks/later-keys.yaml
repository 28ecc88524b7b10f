# Invented data, with keys that strip.yaml lacks.
format: 1
standard: tssea-0010-2018
example: true
name: Example coil
producer: {name: Example Stainless, former_names: ["Example Alloys Co., Ltd.", 示例合金], website: "https://example.org"}
year: 2025
assessment: {by: {en: Example Testing, zh: 示例检测}, number: GD-0412, date: 2026-04-20, valid_until: 2029-04-19}
former_ids: [coil-new, coil.2025]
confidential: [inventory, files]
withdrawn: {date: 2026-09-01, reason: The line has closed}
confirmed: {water_reuse: The works cools once through with sea water}

facts:
  processes: [eaf, aod, hot_rolling, cold_rolling, pickling]
  food_contact: true
  structure: martensitic
  finish: other

requirements:
  a:
    met: true
    evidence:
      - {title: Permit P-1, valid_until: 2027-03-01}
      - {title: Permit P-2, url: "https://example.org/p2.pdf", valid_until: 2028-01-31}

indicators:
  water_reuse: {value: 2, evidence: Water balance}
  hcl_pickling: {not_used: The line pickles with mixed acid only, evidence: Process sheet 25-3}

lca:
  report: {period: 2023-2025, allocation: By mass}
  verified: {by: Example Testing, number: CF-31, date: 2026-05-02, url: "https://example.org/cf.pdf"}
  attachments: [{title: Line diagram, kind: flow_chart}, Brochure]
  results: {climate_change: 2140, acidification: 12 mol H+ eq, eutrophication: 0.24}
  inventory:
    - stage: raw_materials
      uses: lime
      amount: 50
      dataset: lime-cn
      legs:
        - {dataset: truck-diesel-30t-cn, distance: 120 km}
        - {dataset: truck-diesel-30t-cn, distance: 35}
        - {dataset: truck-diesel-30t-cn, distance: 2.5}
    - {stage: raw_materials, uses: Scrap}
    - {stage: raw_materials, uses: Ferrochrome, amount: 290, factor: 4.8 t CO2 eq/t, source: EPD 25-114}
    - {stage: production, waste: Slag, amount: 120, legs: [{dataset: truck-diesel-30t-cn, distance: 8}]}
