# yaml-language-server: $schema=../../schemas/cases.json
# Written from the printed standard, and not from its YAML file. `greensheet test` runs them.
format: 1
facts: {processes: [aod]}
rows: [scrap_quality, water_reuse, energy_design_norms, fugitive_emissions, s_content,
  tramp_elements, hot_proof_strength]

cases:
  # The rows that other facts add and drop.
  - {facts: {processes: [coking, aod, hot_rolling]}, adds: []}
  - facts: {processes: [sinter, aod]}
    adds: [energy_sinter, particulate_sinter, so2_sinter, nox_sinter]
  - facts: {processes: [pellet, aod]}
    adds: [energy_pellet, particulate_pellet, so2_pellet, nox_pellet]
  - facts: {processes: [blast_furnace, aod]}
    adds: [burden_grade, water_intake, energy_blast_furnace, particulate_blast_furnace,
      so2_blast_furnace, nox_blast_furnace]
  - facts: {processes: [laterite_blast_furnace, aod]}
    adds: [ore_ni_blast_furnace, ore_fe_blast_furnace, water_intake, energy_laterite_blast_furnace,
      particulate_blast_furnace, so2_blast_furnace, nox_blast_furnace]
  - facts: {processes: [rkef, aod]}
    adds: [ore_ni_rkef, water_intake, energy_rkef, particulate_rkef]
  - facts: {processes: [converter]}
    adds: [water_intake, particulate_converter]
    drops: [scrap_quality]
  - facts: {processes: [eaf], eaf_type: consteel, hot_metal: 0, pig_iron: 0, dri: 0}
    adds: [energy_eaf, particulate_eaf]
  - {facts: {processes: [aod, cold_rolling]}, adds: [energy_cold_rolling]}
  - facts: {processes: [aod, pickling]}
    adds: [nitric_mist_pickling, fluoride_pickling, chromic_mist, sulfuric_mist]
  - facts: {processes: [aod, acid_regeneration]}
    adds: [nitric_mist_regeneration, fluoride_regeneration]

  # Each limit of Table 1, at its end and just beyond.
  - {row: water_reuse, passes: [97 %], fails: [96.99 %]}
  - {row: s_content, passes: [0.005 %], fails: [0.00501 %]}
  - {row: tramp_elements, passes: [200 ppm], fails: [200.01 ppm]}

  - facts: &laterite_blast_furnace {processes: [laterite_blast_furnace, aod]}
    row: ore_ni_blast_furnace
    passes: [0.8 %]
    fails: [0.799 %]
  - {facts: *laterite_blast_furnace, row: ore_fe_blast_furnace, passes: [40.0 %], fails: [39.999 %]}
  - {facts: *laterite_blast_furnace, row: water_intake, passes: [3.5 m3/t], fails: [3.501 m3/t]}
  - {facts: *laterite_blast_furnace, row: energy_laterite_blast_furnace, passes: [525 kgce/t], fails: [525.01 kgce/t]}

  - facts: &rkef {processes: [rkef, aod]}
    row: ore_ni_rkef
    passes: [1.5 %]
    fails: [1.499 %]
  - {facts: *rkef, row: energy_rkef, passes: [1800 kgce/t], fails: [1800.01 kgce/t]}
  - {facts: *rkef, row: particulate_rkef, passes: [0.15 kg/t], fails: [0.1501 kg/t]}

  - facts: &sinter {processes: [sinter, pellet, blast_furnace, converter]}
    row: burden_grade
    passes: [57.0 %]
    fails: [56.999 %]
  - {facts: *sinter, row: energy_sinter, passes: [54 kgce/t], fails: [54.01 kgce/t]}
  - {facts: *sinter, row: energy_pellet, passes: [29 kgce/t], fails: [29.01 kgce/t]}
  - {facts: *sinter, row: energy_blast_furnace, passes: [400 kgce/t], fails: [400.01 kgce/t]}
  - {facts: *sinter, row: particulate_sinter, passes: [0.09 kg/t], fails: [0.0901 kg/t]}
  - {facts: *sinter, row: so2_sinter, passes: [0.14 kg/t], fails: [0.1401 kg/t]}
  - {facts: *sinter, row: nox_sinter, passes: [0.28 kg/t], fails: [0.2801 kg/t]}
  - {facts: *sinter, row: particulate_pellet, passes: [0.08 kg/t], fails: [0.0801 kg/t]}
  - {facts: *sinter, row: so2_pellet, passes: [0.13 kg/t], fails: [0.1301 kg/t]}
  - {facts: *sinter, row: nox_pellet, passes: [0.25 kg/t], fails: [0.2501 kg/t]}
  - {facts: *sinter, row: particulate_blast_furnace, passes: [0.20 kg/t], fails: [0.2001 kg/t]}
  - {facts: *sinter, row: so2_blast_furnace, passes: [0.10 kg/t], fails: [0.1001 kg/t]}
  - {facts: *sinter, row: nox_blast_furnace, passes: [0.30 kg/t], fails: [0.3001 kg/t]}
  - {facts: *sinter, row: particulate_converter, passes: [0.11 kg/t], fails: [0.1101 kg/t]}

  - facts: &pickling {processes: [aod, cold_rolling, pickling, acid_regeneration]}
    row: energy_cold_rolling
    passes: [223 kgce/t]
    fails: [223.01 kgce/t]
  - {facts: *pickling, row: nitric_mist_pickling, passes: [150 mg/m3], fails: [150.01 mg/m3]}
  - {facts: *pickling, row: nitric_mist_regeneration, passes: [240 mg/m3], fails: [240.01 mg/m3]}
  - {facts: *pickling, row: fluoride_pickling, passes: [6.0 mg/m3], fails: [6.001 mg/m3]}
  - {facts: *pickling, row: fluoride_regeneration, passes: [9.0 mg/m3], fails: [9.001 mg/m3]}
  - {facts: *pickling, row: chromic_mist, passes: [0.07 mg/m3], fails: [0.0701 mg/m3]}
  - {facts: *pickling, row: sulfuric_mist, passes: [10 mg/m3], fails: [10.01 mg/m3]}

  - facts: &eaf {processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 15, dri: 0}
    row: energy_eaf
    passes: [64 kgce/t]
    fails: [64.01 kgce/t]
  - {facts: *eaf, row: particulate_eaf, passes: [0.10 kg/t], fails: [0.1001 kg/t]}

  - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 14, dri: 10}
    row: energy_eaf
    passes: [64.9095 kgce/t]  # 64 + 0.1475 + 0.7620
    fails: [64.909501 kgce/t]

  - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 30, pig_iron: 0, dri: 0}
    row: energy_eaf
    passes: [55 kgce/t]
    fails: [55.01 kgce/t]

  - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 50, pig_iron: 5, dri: 10}
    row: energy_eaf
    passes: [44.308 kgce/t]  # 55 - 20 * 0.5727 + 0.7620
    fails: [44.30801 kgce/t]
