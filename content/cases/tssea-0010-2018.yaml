# yaml-language-server: $schema=../../schemas/cases.json
# Written from the printed standard, and not from its YAML file. `greensheet test` runs them.
format: 1
facts: {processes: [aod], food_contact: false, structure: austenitic, finish: other}
rows: [scrap_p, scrap_s, scrap_quality, water_intake, water_reuse, energy_design_norms,
  chromic_mist, sulfuric_mist, particulate_total, so2_total, nox_total, cod_total,
  ammonia_nitrogen_total, wastewater_total, elongation, cr_content, p_content, s_content,
  salt_spray, surface_appearance]

cases:
  # The rows that other facts add and drop.
  - {facts: {processes: [coking, aod]}, adds: [energy_ironmaking_norms]}
  - {facts: {processes: [sinter, aod]}, adds: [energy_ironmaking_norms]}
  - {facts: {processes: [pellet, aod]}, adds: [energy_ironmaking_norms]}
  - {facts: {processes: [blast_furnace, aod]}, adds: [energy_ironmaking_norms]}
  - facts: {processes: [laterite_blast_furnace, aod]}
    adds: [ore_ni_blast_furnace, energy_laterite_blast_furnace]
  - {facts: {processes: [rkef, aod]}, adds: [ore_ni_rkef, energy_rkef]}
  - {facts: {processes: [converter]}, adds: [energy_converter]}
  - {facts: {processes: [eaf, hot_rolling]}, adds: [energy_eaf]}
  - {facts: {processes: [aod, cold_rolling]}, adds: [energy_cold_rolling]}
  - facts: {processes: [aod, pickling]}
    adds: [hcl_pickling, nitric_mist_pickling, fluoride_pickling]
  - facts: {processes: [aod, acid_regeneration]}
    adds: [hcl_regeneration, nitric_mist_regeneration, fluoride_regeneration]
  - facts: {food_contact: true}
    adds: [migration_as, migration_cd, migration_pb, migration_cr, migration_ni]
  - facts: {food_contact: true, structure: martensitic}
    adds: [migration_as, migration_cd, migration_pb, migration_ni]
    drops: [cr_content]
  - {facts: {structure: other, finish: 2B}, adds: [roughness]}

  # Each limit of Table 1, at its end and just beyond.
  - {row: scrap_p, passes: [0.050 %], fails: [0.05001 %]}
  - {row: scrap_s, passes: [0.050 %], fails: [0.05001 %]}
  - {row: water_intake, passes: [1.6 m3/t], fails: [1.601 m3/t]}
  - {row: water_reuse, passes: [97 %], fails: [96.99 %]}
  - {row: chromic_mist, passes: [0.07 mg/m3], fails: [0.0701 mg/m3]}
  - {row: sulfuric_mist, passes: [10 mg/m3], fails: [10.01 mg/m3]}
  - {row: elongation, passes: [40 %], fails: [39.99 %]}
  - {row: cr_content, passes: [16.00 %], fails: [15.9999 %]}
  - {row: p_content, passes: [0.045 %], fails: [0.04501 %]}
  - {row: s_content, passes: [0.005 %], fails: [0.00501 %]}

  - facts: &laterite_blast_furnace {processes: [laterite_blast_furnace, aod]}
    row: ore_ni_blast_furnace
    passes: [1.0 %]
    fails: [0.999 %]
  - {facts: *laterite_blast_furnace, row: water_intake, passes: [4.2 m3/t], fails: [4.201 m3/t]}
  - {facts: *laterite_blast_furnace, row: energy_laterite_blast_furnace, passes: [525 kgce/t], fails: [525.01 kgce/t]}

  - facts: &rkef {processes: [rkef, aod]}
    row: ore_ni_rkef
    passes: [1.5 %]
    fails: [1.499 %]
  - {facts: *rkef, row: water_intake, passes: [4.2 m3/t], fails: [4.201 m3/t]}
  - {facts: *rkef, row: energy_rkef, passes: [1800 kgce/t], fails: [1800.01 kgce/t]}

  - facts: &converter {processes: [converter]}
    row: water_intake
    passes: [4.2 m3/t]
    fails: [4.201 m3/t]
  - {facts: *converter, row: energy_converter, passes: [10 kgce/t], fails: [10.01 kgce/t]}

  - facts: &eaf {processes: [eaf]}
    row: water_intake
    passes: [1.6 m3/t]
    fails: [1.601 m3/t]
  - {facts: *eaf, row: energy_eaf, passes: [86 kgce/t], fails: [86.01 kgce/t]}

  - facts: {processes: [blast_furnace, eaf]}
    row: water_intake
    passes: [4.2 m3/t]
    fails: [4.201 m3/t]

  - facts: &pickling {processes: [aod, cold_rolling, pickling, acid_regeneration]}
    row: energy_cold_rolling
    passes: [223 kgce/t]
    fails: [223.01 kgce/t]
  - {facts: *pickling, row: hcl_pickling, passes: [20 mg/m3], fails: [20.01 mg/m3]}
  - {facts: *pickling, row: hcl_regeneration, passes: [30 mg/m3], fails: [30.01 mg/m3]}
  - {facts: *pickling, row: nitric_mist_pickling, passes: [150 mg/m3], fails: [150.01 mg/m3]}
  - {facts: *pickling, row: nitric_mist_regeneration, passes: [240 mg/m3], fails: [240.01 mg/m3]}
  - {facts: *pickling, row: fluoride_pickling, passes: [6.0 mg/m3], fails: [6.001 mg/m3]}
  - {facts: *pickling, row: fluoride_regeneration, passes: [9.0 mg/m3], fails: [9.001 mg/m3]}

  - facts: &food_contact {food_contact: true}
    row: migration_as
    passes: [0.04 mg/kg]
    fails: [0.0401 mg/kg]
  - {facts: *food_contact, row: migration_cd, passes: [0.02 mg/kg], fails: [0.0201 mg/kg]}
  - {facts: *food_contact, row: migration_pb, passes: [0.05 mg/kg], fails: [0.0501 mg/kg]}
  - {facts: *food_contact, row: migration_cr, passes: [2.0 mg/kg], fails: [2.001 mg/kg]}
  - {facts: *food_contact, row: migration_ni, passes: [0.5 mg/kg], fails: [0.501 mg/kg]}

  - facts: &ferritic {structure: ferritic, finish: 2B, processes: [aod, cold_rolling]}
    row: elongation
    passes: [25 %]
    fails: [24.99 %]
  - {facts: *ferritic, row: roughness, passes: [0.4 um], fails: [0.401 um]}
