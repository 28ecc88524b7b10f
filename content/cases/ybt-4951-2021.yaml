# yaml-language-server: $schema=../../schemas/cases.json
# Written from the printed standard, and not from its YAML file. `greensheet test` runs them.
format: 1
facts: {coating: chromium}
rows: [substrate_as, substrate_cd_pb, water_intake, water_reuse, energy_plating, sulfuric_mist,
  chromic_mist, adhesion, sulfur_resistance, acid_resistance, coating_pb, migration_as,
  migration_cd, migration_pb]

cases:
  # The rows that other facts add and drop.
  - facts: {coating: tin, plate_class: plain, passivation: chemical, milk_powder: false}
    adds: [tin_ingot_pb, passivation_cr, smudge]
    drops: [adhesion, sulfur_resistance, acid_resistance]
  - facts: {coating: tin, plate_class: J, passivation: chemical, milk_powder: false}
    adds: [tin_ingot_pb, passivation_cr, smudge, tin_coating, pickle_lag, iron_solution,
      tin_crystal_size]
    drops: [adhesion, sulfur_resistance, acid_resistance]
  - facts: {coating: tin, plate_class: K, passivation: chemical, milk_powder: false}
    adds: [tin_ingot_pb, passivation_cr, smudge, tin_coating, pickle_lag, iron_solution,
      tin_crystal_size, alloy_tin_couple]
    drops: [adhesion, sulfur_resistance, acid_resistance]
  - facts: {coating: tin, plate_class: lacquered, passivation: chemical, milk_powder: true}
    adds: [tin_ingot_pb, passivation_cr, smudge, tin_coating, corrosion_grade, retort_resistance,
      impact_resistance]

  # Each limit of Table 1, at its end and just beyond.
  - {row: substrate_as, passes: [0.030 %], fails: [0.03001 %]}
  - {row: substrate_cd_pb, passes: [0.010 %], fails: [0.01001 %]}
  - {row: water_intake, passes: [0.8 m3/t], fails: [0.801 m3/t]}
  - {row: water_reuse, passes: [97 %], fails: [96.99 %]}
  - {row: energy_plating, passes: [45 kgce/t], fails: [45.01 kgce/t]}
  - {row: sulfuric_mist, passes: [10 mg/m3], fails: [10.01 mg/m3]}
  - {row: chromic_mist, passes: [0.05 mg/m3], fails: [0.0501 mg/m3]}
  - {row: adhesion, passes: [1 grade], fails: [2 grade]}
  - {row: coating_pb, passes: [100 ug/g], fails: [100.01 ug/g]}
  - {row: migration_as, passes: [0.04 mg/kg], fails: [0.0401 mg/kg]}
  - {row: migration_cd, passes: [0.02 mg/kg], fails: [0.0201 mg/kg]}
  - {row: migration_pb, passes: [0.2 mg/kg], fails: [0.201 mg/kg]}

  - facts: &class_k {coating: tin, plate_class: K, passivation: electrochemical, milk_powder: false}
    row: tin_ingot_pb
    passes: [0.010 %]
    fails: [0.01001 %]
  - {facts: *class_k, row: tin_coating, passes: [5.6 g/m2], fails: [5.599 g/m2]}
  - {facts: *class_k, row: pickle_lag, passes: [10 s], fails: [10.01 s]}
  - {facts: *class_k, row: iron_solution, passes: [20 ug], fails: [20.01 ug]}
  - {facts: *class_k, row: tin_crystal_size, passes: [9 grade], fails: [10 grade]}
  - {facts: *class_k, row: alloy_tin_couple, passes: [0.12 uA/cm2], fails: [0.1201 uA/cm2]}
  - {facts: *class_k, row: passivation_cr, passes: [2.0 mg/m2, 9.0 mg/m2], fails: [1.999 mg/m2, 9.001 mg/m2]}
  - {facts: *class_k, row: smudge, passes: [3 grade], fails: [4 grade]}

  - facts: &class_j {coating: tin, plate_class: J, passivation: chemical, milk_powder: true}
    row: tin_coating
    passes: [5.6 g/m2]
    fails: [5.599 g/m2]
  - {facts: *class_j, row: passivation_cr, passes: [1.0 mg/m2, 3.0 mg/m2], fails: [0.999 mg/m2, 3.001 mg/m2]}
  - {facts: *class_j, row: smudge, passes: [2 grade], fails: [3 grade]}

  - facts: &lacquered {coating: tin, plate_class: lacquered, passivation: low_chromium, milk_powder: false}
    row: tin_coating
    passes: [5.6 g/m2]
    fails: [5.601 g/m2]
  - {facts: *lacquered, row: adhesion, passes: [2 grade], fails: [3 grade]}
  - {facts: *lacquered, row: corrosion_grade, passes: [1 grade], fails: [2 grade]}
  - {facts: *lacquered, row: passivation_cr, passes: [1.5 mg/m2], fails: [1.501 mg/m2]}
  - {facts: *lacquered, row: smudge, passes: [3 grade], fails: [4 grade]}
