# Invented data, with every key that a record can have. The workbooks here were filled from it.
format: 1
standard: ybt-4870-2020
example: true
name: {en: Example strip, zh: 示例钢带}
model: "007"
description: "Two lines,\nand a comma."
parameters:
  - {name: Thickness, value: 0.8–2.0 mm}
  - {name: Passes, value: 3-4}
producer:
  name: Example Steel
  credit_code: "000000000000000000"
  address: 1 Example Road
  region: {en: Hebei, zh: 河北}
  site: Works 1
  contact: {email: office@example.org, phone: +00 0000}
year: 2025
base_year: 2023

facts:
  processes: [eaf, hot_rolling, pickling]
  eaf_type: conventional
  hot_metal: 40
  pig_iron: 0
  dri: 0

requirements:
  a:
    met: true
    evidence: [Certificate Q-1, {title: Certificate Q-2, url: "https://example.org/q2.pdf"}]
  b: {met: false, note: One old furnace}

indicators:
  water_reuse: {value: 97.50, base: {inputs: {reused: 9700, fresh: 300}}, evidence: Water balance}
  energy_eaf:
    inputs:
      consumed:
        - {carrier: electricity, amount: 200000 MWh}
        - {carrier: natural_gas, amount: 5000000 m3, coefficient: 1.2 kgce/m3}
      recovered: 2500 tce
      output: 600000
    base:
      inputs:
        consumed: [{carrier: electricity, amount: 250000 MWh}]
        recovered: 0
        output: 590000
    evidence: Energy balance
  particulate_eaf: {value: 80 g/t, base: {value: 90 g/t}, evidence: Monitoring}
  so2_rolling: {samples: [0.03, "<0.01", 0.04], base: {samples: [0.05, 0.06]}, evidence: Monitoring}
  film_mass: {value: 0.300000000000000000001, evidence: Test report 1, note: Top side}
  damp_heat_single: {met: true, evidence: {title: Test report 2, url: "https://example.org/2.pdf"}}
  adhesion: {value: 1, evidence: Test report 3}

lca:
  report:
    number: "0025"
    date: 2026-03-02
    author: Energy department
    reviewer: Quality department
    tool: greensheet
    url: https://example.org/lca.pdf
    boundary: Gate to gate
  inventory:
    - {stage: production, process: eaf, emits: CO2, amount: 310, source: Carbon balance}
    - stage: raw_materials
      uses: Scrap
      amount: 1.1 t
      kind: raw
      toxic: false
      data: site
      source: Ledger
      year: 2025
      content: 98 % Fe
      origin: Hebei
      transport: Rail 350 km
      note: Baled
    - {stage: production, uses: electricity, amount: 450 kWh, dataset: grid-cn-2024}
    - {stage: production, process: eaf, emits: SO2, amount: 42 t, output: 600000 t}
    - {stage: production, uses: Well water, amount: 2 m3, kind: water}
    - {stage: production, emits: HCl, amount: 2 g, to: water}
    - {stage: production, waste: Slag, amount: 120, treatment: Road base}
  improvements: [Preheat the scrap, Charge slabs hot]
  attachments: [{title: Flow chart, url: "https://example.org/flow.pdf"}, List of materials]
