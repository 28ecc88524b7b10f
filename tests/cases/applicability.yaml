# Which rows apply to which product, written out from the standards. Each standard lists every row
# that applies to one simple product, then the rows that a change of facts adds and drops.

tssea-0010-2018:
  facts: {processes: [aod], food_contact: false, structure: austenitic, finish: other}
  rows: [scrap_p, scrap_s, scrap_quality, water_intake, water_reuse, energy_design_norms,
    chromic_mist, sulfuric_mist, particulate_total, so2_total, nox_total, cod_total,
    ammonia_nitrogen_total, wastewater_total, elongation, cr_content, p_content, s_content,
    salt_spray, surface_appearance]
  changes:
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

heat-resistant-stainless:
  facts: {processes: [aod]}
  rows: [scrap_quality, water_reuse, energy_design_norms, fugitive_emissions, s_content,
    tramp_elements, hot_proof_strength]
  changes:
    - facts: {processes: [coking, aod, hot_rolling]}
    - facts: {processes: [sinter, aod]}
      adds: [energy_sinter, particulate_sinter, so2_sinter, nox_sinter]
    - facts: {processes: [pellet, aod]}
      adds: [energy_pellet, particulate_pellet, so2_pellet, nox_pellet]
    - facts: {processes: [blast_furnace, aod]}
      adds: [burden_grade, water_intake, energy_blast_furnace, particulate_blast_furnace,
        so2_blast_furnace, nox_blast_furnace]
    - facts: {processes: [laterite_blast_furnace, aod]}
      adds: [ore_ni_blast_furnace, ore_fe_blast_furnace, water_intake,
        energy_laterite_blast_furnace, particulate_blast_furnace, so2_blast_furnace,
        nox_blast_furnace]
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

ybt-4870-2020:
  facts: {processes: [converter]}
  rows: [scrap_quality, film_substances, water_intake, water_reuse, energy_converter,
    energy_hot_rolling, energy_pickling, fugitive_emissions, particulate_converter,
    particulate_rolling, so2_rolling, nox_rolling, film_mass, damp_heat_single, damp_heat_stacked,
    adhesion, impact_resistance]
  changes:
    - facts: {processes: [coking, converter, hot_rolling, pickling]}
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

ybt-4951-2021:
  facts: {coating: chromium}
  rows: [substrate_as, substrate_cd_pb, water_intake, water_reuse, energy_plating, sulfuric_mist,
    chromic_mist, adhesion, sulfur_resistance, acid_resistance, coating_pb, migration_as,
    migration_cd, migration_pb]
  changes:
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

stainless-core-slab:
  facts: {filled: false}
  rows: [stainless_share, water_intake, water_reuse, energy_total, fugitive_particulate,
    ambient_no2, wastewater_quality, noise_day, noise_night, packaging, product_quality, salt_spray,
    elongation]
  changes:
    - facts: {filled: true}
