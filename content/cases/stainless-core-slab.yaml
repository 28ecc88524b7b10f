# yaml-language-server: $schema=../../schemas/cases.json
# Written from the printed standard, and not from its YAML file. `greensheet test` runs them.
format: 1
facts: {filled: false}
rows: [stainless_share, water_intake, water_reuse, energy_total, fugitive_particulate, ambient_no2,
  wastewater_quality, noise_day, noise_night, packaging, product_quality, salt_spray, elongation]

cases:
  # The rows that other facts add and drop.
  - {facts: {filled: true}, adds: []}

  # Each limit of Table 1, at its end and just beyond.
  - {row: stainless_share, passes: [0.90 t/t], fails: [0.8999 t/t]}
  - {row: water_intake, passes: [3.0 m3/t], fails: [3.001 m3/t]}
  - {row: water_reuse, passes: [98 %], fails: [97.99 %]}
  - {row: energy_total, passes: [400 kgce/t], fails: [400.01 kgce/t]}
  - {row: fugitive_particulate, passes: [1.0 mg/m3], fails: [1.001 mg/m3]}
  - {row: ambient_no2, passes: [0.08 mg/m3], fails: [0.0801 mg/m3]}
  - {row: noise_day, passes: [55 dB(A)], fails: [55.01 dB(A)]}
  - {row: noise_night, passes: [45 dB(A)], fails: [45.01 dB(A)]}
  - {row: elongation, passes: [40 %], fails: [39.99 %]}

  # GB 8978-1996: Table 1, and class 1 of Table 4.
  - {row: wastewater_quality, part: hg, passes: [0.05 mg/L], fails: [0.0501 mg/L]}
  - {row: wastewater_quality, part: alkyl_hg, passes: ["<0.00001 mg/L"], fails: [0.00001 mg/L]}
  - {row: wastewater_quality, part: cd, passes: [0.1 mg/L], fails: [0.101 mg/L]}
  - {row: wastewater_quality, part: cr, passes: [1.5 mg/L], fails: [1.501 mg/L]}
  - {row: wastewater_quality, part: cr6, passes: [0.5 mg/L], fails: [0.501 mg/L]}
  - {row: wastewater_quality, part: as, passes: [0.5 mg/L], fails: [0.501 mg/L]}
  - {row: wastewater_quality, part: pb, passes: [1.0 mg/L], fails: [1.001 mg/L]}
  - {row: wastewater_quality, part: ni, passes: [1.0 mg/L], fails: [1.001 mg/L]}
  - {row: wastewater_quality, part: bap, passes: [0.00003 mg/L], fails: [0.0000301 mg/L]}
  - {row: wastewater_quality, part: be, passes: [0.005 mg/L], fails: [0.00501 mg/L]}
  - {row: wastewater_quality, part: ag, passes: [0.5 mg/L], fails: [0.501 mg/L]}
  - {row: wastewater_quality, part: gross_alpha, passes: [1 Bq/L], fails: [1.01 Bq/L]}
  - {row: wastewater_quality, part: gross_beta, passes: [10 Bq/L], fails: [10.01 Bq/L]}
  - {row: wastewater_quality, part: ph, passes: [6, 9], fails: [5.99, 9.01]}
  - {row: wastewater_quality, part: colour, passes: [50], fails: [50.01]}
  - {row: wastewater_quality, part: ss, passes: [70 mg/L], fails: [70.01 mg/L]}
  - {row: wastewater_quality, part: bod5, passes: [20 mg/L], fails: [20.01 mg/L]}
  - {row: wastewater_quality, part: cod, passes: [100 mg/L], fails: [100.01 mg/L]}
  - {row: wastewater_quality, part: petroleum, passes: [5 mg/L], fails: [5.01 mg/L]}
  - {row: wastewater_quality, part: fats, passes: [10 mg/L], fails: [10.01 mg/L]}
  - {row: wastewater_quality, part: phenols, passes: [0.5 mg/L], fails: [0.501 mg/L]}
  - {row: wastewater_quality, part: cyanide, passes: [0.5 mg/L], fails: [0.501 mg/L]}
  - {row: wastewater_quality, part: sulfide, passes: [1.0 mg/L], fails: [1.001 mg/L]}
  - {row: wastewater_quality, part: nh3_n, passes: [15 mg/L], fails: [15.01 mg/L]}
  - {row: wastewater_quality, part: fluoride, passes: [10 mg/L], fails: [10.01 mg/L]}
  - {row: wastewater_quality, part: phosphate, passes: [0.5 mg/L], fails: [0.501 mg/L]}
  - {row: wastewater_quality, part: formaldehyde, passes: [1.0 mg/L], fails: [1.001 mg/L]}
  - {row: wastewater_quality, part: anilines, passes: [1.0 mg/L], fails: [1.001 mg/L]}
  - {row: wastewater_quality, part: nitrobenzenes, passes: [2.0 mg/L], fails: [2.001 mg/L]}
  - {row: wastewater_quality, part: las, passes: [5.0 mg/L], fails: [5.001 mg/L]}
  - {row: wastewater_quality, part: cu, passes: [0.5 mg/L], fails: [0.501 mg/L]}
  - {row: wastewater_quality, part: zn, passes: [2.0 mg/L], fails: [2.001 mg/L]}
  - {row: wastewater_quality, part: mn, passes: [2.0 mg/L], fails: [2.001 mg/L]}
