# yaml-language-server: $schema=../../schemas/records/tssea-0010-2018.json
# Conforms. One of three grades that share a works file.
format: 1
works: bay-2025
example: true
name: {en: 304 stainless sheet for sinks, zh: 水槽用 304 不锈钢板}
model: 06Cr19Ni10 (304)
description: {en: Cold-rolled austenitic steel with a 2B finish., zh: 2B 表面的冷轧奥氏体不锈钢。}
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 0.6–1.5 mm

facts:
  food_contact: false
  structure: austenitic
  finish: 2B

indicators:
  elongation:
    value: 55
    base: {value: 54}
    evidence: {en: Test report 25-102, zh: 检测报告 25-102}
  cr_content:
    value: 18.2
    base: {value: 18.15}
    evidence: {en: Test report 25-102, zh: 检测报告 25-102}
  p_content:
    value: 0.032
    base: {value: 0.034}
    evidence: {en: Test report 25-102, zh: 检测报告 25-102}
  s_content:
    value: 0.002
    base: {value: 0.003}
    evidence: {en: Test report 25-102, zh: 检测报告 25-102}
  salt_spray:
    met: true
    evidence: {en: Test report 25-102, zh: 检测报告 25-102}
  roughness:
    value: 0.15
    base: {value: 0.16}
    evidence: {en: Test report 25-102, zh: 检测报告 25-102}
  surface_appearance:
    met: true
    evidence: {en: Test report 25-102, zh: 检测报告 25-102}

lca:
  report:
    number: LCA-25-102
  inventory:
    - stage: raw_materials
      uses: {en: Ferrochrome, zh: 高碳铬铁}
      amount: 318
      legs: [{dataset: rail-cn, distance: 2600 km}]
      source: {en: Purchase ledger, zh: 采购台账}
