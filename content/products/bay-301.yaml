# yaml-language-server: $schema=../../schemas/records/tssea-0010-2018.json
# Conforms. One of three grades that share a works file.
format: 1
works: bay-2025
example: true
name: {en: 301 stainless strip for kitchen tools, zh: 厨具用 301 不锈钢带}
model: 12Cr17Ni7 (301)
description: {en: Cold-rolled austenitic steel with a 2B finish., zh: 2B 表面的冷轧奥氏体不锈钢。}
parameters:
  - name: {en: Thickness, zh: 厚度}
    value: 0.3–1.2 mm

facts:
  food_contact: false
  structure: austenitic
  finish: 2B

indicators:
  elongation:
    value: 48
    base: {value: 47}
    evidence: {en: Test report 25-101, zh: 检测报告 25-101}
  cr_content:
    value: 17.1
    base: {value: 17.05}
    evidence: {en: Test report 25-101, zh: 检测报告 25-101}
  p_content:
    value: 0.031
    base: {value: 0.034}
    evidence: {en: Test report 25-101, zh: 检测报告 25-101}
  s_content:
    value: 0.002
    base: {value: 0.003}
    evidence: {en: Test report 25-101, zh: 检测报告 25-101}
  salt_spray:
    met: true
    evidence: {en: Test report 25-101, zh: 检测报告 25-101}
  roughness:
    value: 0.15
    base: {value: 0.16}
    evidence: {en: Test report 25-101, zh: 检测报告 25-101}
  surface_appearance:
    met: true
    evidence: {en: Test report 25-101, zh: 检测报告 25-101}

lca:
  report:
    number: LCA-25-101
  inventory:
    - stage: raw_materials
      uses: {en: Ferrochrome, zh: 高碳铬铁}
      amount: 295
      legs: [{dataset: rail-cn, distance: 2600 km}]
      source: {en: Purchase ledger, zh: 采购台账}
