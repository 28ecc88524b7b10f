# Every numeric limit of Table 1, written out from the standards. test_limits.py tries each one at,
# just inside and just outside its bound. A group's facts are added to those of its standard.
# Limits that depend on the furnace charge are worked out by hand from the footnotes.

tssea-0010-2018:
  facts: {processes: [aod], food_contact: false, structure: austenitic, finish: other}
  groups:
    - limits:
        scrap_p: <= 0.050 %
        scrap_s: <= 0.050 %
        water_intake: <= 1.6 m3/t
        water_reuse: ">= 97 %"
        chromic_mist: <= 0.07 mg/m3
        sulfuric_mist: <= 10 mg/m3
        elongation: ">= 40 %"
        cr_content: ">= 16.00 %"
        p_content: <= 0.045 %
        s_content: <= 0.005 %
    - facts: {processes: [laterite_blast_furnace, aod]}
      limits:
        ore_ni_blast_furnace: ">= 1.0 %"
        water_intake: <= 4.2 m3/t
        energy_laterite_blast_furnace: <= 525 kgce/t
    - facts: {processes: [rkef, aod]}
      limits: {ore_ni_rkef: ">= 1.5 %", water_intake: <= 4.2 m3/t, energy_rkef: <= 1800 kgce/t}
    - facts: {processes: [converter]}
      limits: {water_intake: <= 4.2 m3/t, energy_converter: <= 10 kgce/t}
    - facts: {processes: [eaf]}
      limits: {water_intake: <= 1.6 m3/t, energy_eaf: <= 86 kgce/t}
    - facts: {processes: [blast_furnace, eaf]}
      limits: {water_intake: <= 4.2 m3/t}
    - facts: {processes: [aod, cold_rolling, pickling, acid_regeneration]}
      limits:
        energy_cold_rolling: <= 223 kgce/t
        hcl_pickling: <= 20 mg/m3
        hcl_regeneration: <= 30 mg/m3
        nitric_mist_pickling: <= 150 mg/m3
        nitric_mist_regeneration: <= 240 mg/m3
        fluoride_pickling: <= 6.0 mg/m3
        fluoride_regeneration: <= 9.0 mg/m3
    - facts: {food_contact: true}
      limits:
        migration_as: <= 0.04 mg/kg
        migration_cd: <= 0.02 mg/kg
        migration_pb: <= 0.05 mg/kg
        migration_cr: <= 2.0 mg/kg
        migration_ni: <= 0.5 mg/kg
    - facts: {structure: ferritic, finish: 2B, processes: [aod, cold_rolling]}
      limits: {elongation: ">= 25 %", roughness: <= 0.4 um}

heat-resistant-stainless:
  facts: {processes: [aod]}
  groups:
    - limits: {water_reuse: ">= 97 %", s_content: <= 0.005 %, tramp_elements: <= 200 ppm}
    - facts: {processes: [laterite_blast_furnace, aod]}
      limits:
        ore_ni_blast_furnace: ">= 0.8 %"
        ore_fe_blast_furnace: ">= 40.0 %"
        water_intake: <= 3.5 m3/t
        energy_laterite_blast_furnace: <= 525 kgce/t
    - facts: {processes: [rkef, aod]}
      limits: {ore_ni_rkef: ">= 1.5 %", energy_rkef: <= 1800 kgce/t, particulate_rkef: <= 0.15 kg/t}
    - facts: {processes: [sinter, pellet, blast_furnace, converter]}
      limits:
        burden_grade: ">= 57.0 %"
        energy_sinter: <= 54 kgce/t
        energy_pellet: <= 29 kgce/t
        energy_blast_furnace: <= 400 kgce/t
        particulate_sinter: <= 0.09 kg/t
        so2_sinter: <= 0.14 kg/t
        nox_sinter: <= 0.28 kg/t
        particulate_pellet: <= 0.08 kg/t
        so2_pellet: <= 0.13 kg/t
        nox_pellet: <= 0.25 kg/t
        particulate_blast_furnace: <= 0.20 kg/t
        so2_blast_furnace: <= 0.10 kg/t
        nox_blast_furnace: <= 0.30 kg/t
        particulate_converter: <= 0.11 kg/t
    - facts: {processes: [aod, cold_rolling, pickling, acid_regeneration]}
      limits:
        energy_cold_rolling: <= 223 kgce/t
        nitric_mist_pickling: <= 150 mg/m3
        nitric_mist_regeneration: <= 240 mg/m3
        fluoride_pickling: <= 6.0 mg/m3
        fluoride_regeneration: <= 9.0 mg/m3
        chromic_mist: <= 0.07 mg/m3
        sulfuric_mist: <= 10 mg/m3
    - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 15, dri: 0}
      limits: {energy_eaf: <= 64 kgce/t, particulate_eaf: <= 0.10 kg/t}
    - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 14, dri: 10}
      limits: {energy_eaf: <= 64.9095 kgce/t}  # 64 + 0.1475 + 0.7620
    - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 30, pig_iron: 0, dri: 0}
      limits: {energy_eaf: <= 55 kgce/t}
    - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 50, pig_iron: 5, dri: 10}
      limits: {energy_eaf: <= 44.308 kgce/t}  # 55 - 20 * 0.5727 + 0.7620

ybt-4870-2020:
  facts: {processes: [converter]}
  groups:
    - limits:
        water_intake: <= 3.5 m3/t
        water_reuse: ">= 97 %"
        energy_converter: <= -20 kgce/t
        energy_hot_rolling: <= 53 kgce/t
        energy_pickling: <= 9.4 kgce/t
        particulate_converter: <= 0.11 kg/t
        particulate_rolling: <= 0.025 kg/t
        so2_rolling: <= 0.05 kg/t
        nox_rolling: <= 0.15 kg/t
        film_mass: ">= 0.3 g/m2"
        adhesion: <= 2 grade
    - facts: {processes: [sinter, pellet, blast_furnace, converter]}
      limits:
        burden_grade: ">= 57 %"
        energy_sinter: <= 50 kgce/t
        energy_pellet: <= 36 kgce/t
        energy_blast_furnace: <= 400 kgce/t
        particulate_sinter: <= 0.09 kg/t
        so2_sinter: <= 0.14 kg/t
        nox_sinter: <= 0.28 kg/t
        particulate_pellet: <= 0.08 kg/t
        so2_pellet: <= 0.13 kg/t
        nox_pellet: <= 0.25 kg/t
        particulate_blast_furnace: <= 0.20 kg/t
        so2_blast_furnace: <= 0.10 kg/t
        nox_blast_furnace: <= 0.30 kg/t
    - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 15, dri: 0}
      limits: {energy_eaf: <= 64 kgce/t, particulate_eaf: <= 0.10 kg/t}
    - facts: {processes: [eaf], eaf_type: consteel, hot_metal: 0, pig_iron: 14, dri: 10}
      limits: {energy_eaf: <= 64.9095 kgce/t}  # 64 + 0.1475 + 0.7620
    - facts: {processes: [eaf], eaf_type: conventional, hot_metal: 30, pig_iron: 0, dri: 0}
      limits: {energy_eaf: <= 55 kgce/t}
    - facts: {processes: [eaf], eaf_type: preheating, hot_metal: 50, pig_iron: 5, dri: 10}
      limits: {energy_eaf: <= 44.308 kgce/t}  # 55 - 20 * 0.5727 + 0.7620

ybt-4951-2021:
  facts: {}
  groups:
    - facts: {coating: chromium}
      limits:
        substrate_as: <= 0.030 %
        substrate_cd_pb: <= 0.010 %
        water_intake: <= 0.8 m3/t
        water_reuse: ">= 97 %"
        energy_plating: <= 45 kgce/t
        sulfuric_mist: <= 10 mg/m3
        chromic_mist: <= 0.05 mg/m3
        adhesion: <= 1 grade
        coating_pb: <= 100 ug/g
        migration_as: <= 0.04 mg/kg
        migration_cd: <= 0.02 mg/kg
        migration_pb: <= 0.2 mg/kg
    - facts: {coating: tin, plate_class: K, passivation: electrochemical, milk_powder: false}
      limits:
        tin_ingot_pb: <= 0.010 %
        tin_coating: ">= 5.6 g/m2"
        pickle_lag: <= 10 s
        iron_solution: <= 20 ug
        tin_crystal_size: <= 9 grade
        alloy_tin_couple: <= 0.12 uA/cm2
        passivation_cr: ">= 2.0 <= 9.0 mg/m2"
        smudge: <= 3 grade
    - facts: {coating: tin, plate_class: J, passivation: chemical, milk_powder: true}
      limits:
        tin_coating: ">= 5.6 g/m2"
        passivation_cr: ">= 1.0 <= 3.0 mg/m2"
        smudge: <= 2 grade
    - facts: {coating: tin, plate_class: lacquered, passivation: low_chromium, milk_powder: false}
      limits:
        tin_coating: <= 5.6 g/m2
        adhesion: <= 2 grade
        corrosion_grade: <= 1 grade
        passivation_cr: <= 1.5 mg/m2
        smudge: <= 3 grade

stainless-core-slab:
  facts: {filled: false}
  groups:
    - limits:
        stainless_share: ">= 0.90 t/t"
        water_intake: <= 3.0 m3/t
        water_reuse: ">= 98 %"
        energy_total: <= 400 kgce/t
        fugitive_particulate: <= 1.0 mg/m3
        ambient_no2: <= 0.08 mg/m3
        noise_day: <= 55 dB(A)
        noise_night: <= 45 dB(A)
        elongation: ">= 40 %"
