# Half grades, parts and a successor; no LCA. For tests only.
# The fastness follows a second-hand copy of GB 18401-2010. The rest is invented.
format: 1
name: {en: Textile safety (test), zh: 纺织品安全（测试）}
title: {en: A test code for the safety of textiles, zh: 纺织产品安全规范（测试用）}
badge: {en: Textile safety, zh: 纺织品安全}
effective: 2011-08-01
ends: 2030-07-31
successor: {en: The 2030 edition, zh: 2030 年版}
scope: {clause: "1", text: {en: Fabrics worn next to the skin., zh: 直接接触皮肤的织物。}}
verdict_clause: "7"
samples: {rule: worst, clause: "6"}

groups:
  safety: {en: Safety, zh: 安全}
  works: {en: The works, zh: 工厂}

indicators:
  fastness:
    name: {en: Colour fastness to water, zh: 耐水色牢度}
    group: safety
    clause: "5.1"
    unit: grade
    scale: [1, 5]
    half_grades: true
    evidence: &report {en: A test report, zh: 检测报告}
    cases:
      - {min: 3-4}
  residues:
    name: {en: Residues, zh: 残留物}
    group: safety
    clause: "5.2"
    evidence: *report
    parts:
      formaldehyde: {name: {en: Formaldehyde, zh: 甲醛}, unit: mg/kg, max: 20}
      ph: {name: pH, min: 4.0, max: 7.5, plausible: [2, 12]}
      amines: {name: {en: Aromatic amines, zh: 芳香胺}, unit: mg/kg, not_detected: true}
  effluent:
    name: {en: Effluent, zh: 废水}
    group: works
    clause: "5.3"
    evidence: *report
    parts_need_finding: true
    parts:
      cod: {name: {en: COD, zh: 化学需氧量}, unit: mg/L, max: 100}
      cr6: {name: {en: Hexavalent chromium, zh: 六价铬}, unit: mg/L, below: 0.5}
    cases:
      - attested: {en: The effluent meets its permit., zh: 废水排放符合许可要求。}
