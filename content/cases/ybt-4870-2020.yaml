# yaml-language-server: $schema=../../schemas/cases.json
# Written from the printed standard, and not from its YAML file. `greensheet test` runs them.
format: 1
facts: {processes: [converter]}
rows: [scrap_quality, film_substances, water_intake, water_reuse, energy_converter,
  energy_hot_rolling, energy_pickling, fugitive_emissions, particulate_converter,
  particulate_rolling, so2_rolling, nox_rolling, film_mass, damp_heat_single, damp_heat_stacked,
  adhesion, impact_resistance]

cases:
  # The rows that other facts add and drop.
  - {facts: {processes: [coking, converter, hot_rolling, pickling]}, adds: []}
  - facts: {processes: [sinter, converter]}
    adds: [energy_sinter, particulate_sinter, so2_sinter, nox_sinter]
  - facts: {processes: [pellet, converter]}
    adds: [energy_pellet, particulate_pellet, so2_pellet, nox_pellet]
  - facts: {processes: [blast_furnace, converter]}
    adds: [burden_grade, energy_blast_furnace, particulate_blast_furnace, so2_blast_furnace,
      nox_blast_furnace]
  - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 15, dri: 0}
    adds: [energy_eaf, particulate_eaf]
    drops: [water_intake, energy_converter, particulate_converter]

  # Each limit of Table 1, at its end and just beyond.
  - {row: water_intake, passes: [3.5 m3/t], fails: [3.501 m3/t]}
  - {row: water_reuse, passes: [97 %], fails: [96.99 %]}
  - {row: energy_converter, passes: [-20 kgce/t], fails: [-19.99 kgce/t]}
  - {row: energy_hot_rolling, passes: [53 kgce/t], fails: [53.01 kgce/t]}
  - {row: energy_pickling, passes: [9.4 kgce/t], fails: [9.401 kgce/t]}
  - {row: particulate_converter, passes: [0.11 kg/t], fails: [0.1101 kg/t]}
  - {row: particulate_rolling, passes: [0.025 kg/t], fails: [0.02501 kg/t]}
  - {row: so2_rolling, passes: [0.05 kg/t], fails: [0.0501 kg/t]}
  - {row: nox_rolling, passes: [0.15 kg/t], fails: [0.1501 kg/t]}
  - {row: film_mass, passes: [0.3 g/m2], fails: [0.299 g/m2]}
  - {row: adhesion, passes: [2 grade], fails: [3 grade]}

  - facts: &sinter {processes: [sinter, pellet, blast_furnace, converter]}
    row: burden_grade
    passes: [57 %]
    fails: [56.99 %]
  - {facts: *sinter, row: energy_sinter, passes: [50 kgce/t], fails: [50.01 kgce/t]}
  - {facts: *sinter, row: energy_pellet, passes: [36 kgce/t], fails: [36.01 kgce/t]}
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

  - facts: &eaf {processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 15, dri: 0}
    row: energy_eaf
    passes: [64 kgce/t]
    fails: [64.01 kgce/t]
  - {facts: *eaf, row: particulate_eaf, passes: [0.10 kg/t], fails: [0.1001 kg/t]}

  - facts: {processes: [eaf], eaf_type: consteel, hot_metal: 0, pig_iron: 14, dri: 10}
    row: energy_eaf
    passes: [64.9095 kgce/t]  # 64 + 0.1475 + 0.7620
    fails: [64.909501 kgce/t]

  - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 30, pig_iron: 0, dri: 0}
    row: energy_eaf
    passes: [55 kgce/t]
    fails: [55.01 kgce/t]

  - facts: {processes: [eaf], eaf_type: preheating, hot_metal: 50, pig_iron: 5, dri: 10}
    row: energy_eaf
    passes: [44.308 kgce/t]  # 55 - 20 * 0.5727 + 0.7620
    fails: [44.30801 kgce/t]

  # GB/T 26572-2011, from two summaries and not from its text.
  - {row: film_substances, part: pb, passes: [0.1 %], fails: [0.101 %]}
  - {row: film_substances, part: hg, passes: [0.1 %], fails: [0.101 %]}
  - {row: film_substances, part: cd, passes: [0.01 %], fails: [0.0101 %]}
  - {row: film_substances, part: cr6, passes: [0.1 %], fails: [0.101 %]}
  - {row: film_substances, part: pbb, passes: [0.1 %], fails: [0.101 %]}
  - {row: film_substances, part: pbde, passes: [0.1 %], fails: [0.101 %]}
