# yaml-language-server: $schema=../../schemas/records/tssea-0010-2018.json
# Conforms. One of three grades that share a works file.
format: 1
works: bay-2025
example: true
name: {en: 304L stainless sheet for worktops, zh: 台面用 304L 不锈钢板}
model: 022Cr19Ni10 (304L)
description: {en: Cold-rolled austenitic steel with a 2B finish., zh: 2B 表面的冷轧奥氏体不锈钢。}
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 0.8–2.0 mm

facts:
  food_contact: false
  structure: austenitic
  finish: 2B

indicators:
  elongation:
    value: 53
    base: {value: 52}
    evidence: {en: Test report 25-103, zh: 检测报告 25-103}
  cr_content:
    value: 18.3
    base: {value: 18.25}
    evidence: {en: Test report 25-103, zh: 检测报告 25-103}
  p_content:
    value: 0.03
    base: {value: 0.034}
    evidence: {en: Test report 25-103, zh: 检测报告 25-103}
  s_content:
    value: 0.002
    base: {value: 0.003}
    evidence: {en: Test report 25-103, zh: 检测报告 25-103}
  salt_spray:
    met: true
    evidence: {en: Test report 25-103, zh: 检测报告 25-103}
  roughness:
    value: 0.15
    base: {value: 0.16}
    evidence: {en: Test report 25-103, zh: 检测报告 25-103}
  surface_appearance:
    met: true
    evidence: {en: Test report 25-103, zh: 检测报告 25-103}

lca:
  report:
    number: LCA-25-103
  inventory:
    - stage: raw_materials
      uses: {en: Ferrochrome, zh: 高碳铬铁}
      amount: 322
      legs: [{dataset: rail-cn, distance: 2600 km}]
      source: {en: Purchase ledger, zh: 采购台账}
