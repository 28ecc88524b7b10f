# Levels, a capped term, conditional terms and an interpolation; no LCA, samples or stages.
# The figures follow second-hand copies of GB 21256-2025 and GB 21342-2025. For tests only.
format: 1
name: {en: Energy norm (test), zh: 能耗限额（测试）}
title: {en: A test norm of energy use in ironmaking and coking, zh: 炼铁和焦化能耗限额（测试用）}
badge: {en: Energy norm, zh: 能耗限额}
scope: {clause: "1", text: {en: Blast furnaces and coke ovens., zh: 高炉和焦炉。}}
verdict_clause: "4"

levels:
  one: {en: Level 1, zh: 1 级}
  two: {en: Level 2, zh: 2 级}
  three: {en: Level 3, zh: 3 级}

facts:
  plants:
    type: list
    name: {en: Plants, zh: 工序}
    options:
      furnace: {en: Blast furnace, zh: 高炉}
      ovens: {en: Coke ovens, zh: 焦炉}
  ore: {type: number, name: {en: Ore grade, zh: 入炉品位}, unit: "%", min: 0, max: 100, when: furnace}
  volatile: {type: number, name: {en: Volatile matter, zh: 挥发分}, unit: "%", min: 0, max: 100, when: ovens}
  wet: {type: boolean, name: {en: Wet quenching, zh: 湿法熄焦}, when: ovens}
  age: {type: number, name: {en: Age of the ovens in years, zh: 炉龄（年）}, min: 0, when: ovens}

groups:
  energy: {en: Energy, zh: 能源}

formulas:
  net_energy:
    clause: "6.1"
    expression: (consumed - recovered) / output
    inputs:
      consumed: {name: {en: Energy consumed, zh: 能源消耗量}, unit: tce, carriers: true, yearly: true}
      recovered: {name: {en: Energy recovered, zh: 能源回收量}, unit: tce, yearly: true}
      output: {name: {en: Output, zh: 产量}, unit: t, yearly: true, fixed: true}

indicators:
  furnace_energy:
    name: {en: Blast furnace energy, zh: 高炉工序能耗}
    group: energy
    clause: "5.1"
    unit: kgce/t
    formula: net_energy
    plausible: [100, 2000]
    evidence: &meters {en: Meter readings, zh: 计量记录}
    cases:
      - applies: furnace
        max:
          one: 361 + 3.61 * min(5, max(0, 62 - ore))
          two: 370 + 3.61 * min(5, max(0, 62 - ore))
          three: 415 + 3.61 * min(5, max(0, 62 - ore))
  coke_energy:
    name: {en: Coking energy, zh: 焦炭单位产品能耗}
    group: energy
    clause: "5.2"
    unit: kgce/t
    plausible: [30, 1000]
    evidence: *meters
    cases:
      - applies: ovens
        max: >-
          135 + (46.46 if wet else 0) + (5.5 if age > 25 else 2.5 if age > 15 else 0)
          + interpolate(volatile, (21, -8.30), (22, -4.20), (23, 0), (24, 4.25),
          (25, 8.55), (26, 11.00), (27, 14.08), (28, 18.71))
