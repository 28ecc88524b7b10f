format: 1
name: {en: Substance names, zh: 物质名称}
source: Common chemical names. A catalogue adds its own in a dataset with a `substances` key.
substances:
  CO2: {symbol: CO₂, name: {en: Carbon dioxide, zh: 二氧化碳}, aliases: ["Carbon dioxide, fossil", Carbon dioxide (fossil)]}
  CO: {name: {en: Carbon monoxide, zh: 一氧化碳}, aliases: ["Carbon monoxide, fossil"], toxic: true}
  CH4: {symbol: CH₄, name: {en: Methane, zh: 甲烷}, aliases: ["Methane, fossil", Methane (fossil)]}
  N2O: {symbol: N₂O, name: {en: Nitrous oxide, zh: 氧化亚氮}, aliases: [Dinitrogen monoxide, 一氧化二氮]}
  SF6: {symbol: SF₆, name: {en: Sulfur hexafluoride, zh: 六氟化硫}, aliases: [Sulphur hexafluoride]}
  "NO": {name: {en: Nitric oxide, zh: 一氧化氮}, aliases: [Nitrogen monoxide]}
  NO2: {symbol: NO₂, name: {en: Nitrogen dioxide, zh: 二氧化氮}}
  NOx: {symbol: NOₓ, name: {en: Nitrogen oxides, zh: 氮氧化物}, aliases: [Oxides of nitrogen]}
  NO3-: {symbol: NO₃⁻, name: {en: Nitrate, zh: 硝酸盐}, aliases: [NO3, Nitrates, 硝酸根], to: water}
  NO2-: {symbol: NO₂⁻, name: {en: Nitrite, zh: 亚硝酸盐}, aliases: [亚硝酸根]}
  NH3: {symbol: NH₃, name: {en: Ammonia, zh: 氨}, aliases: [氨气]}
  NH3-N: {symbol: NH₃-N, name: {en: Ammonia nitrogen, zh: 氨氮}, aliases: [NH4-N, Ammoniacal nitrogen, "Ammonia, as N"], to: water}
  COD: {name: {en: Chemical oxygen demand, zh: 化学需氧量}, aliases: [CODcr, "COD, Chemical Oxygen Demand", 化学耗氧量], to: water}
  BOD: {name: {en: Biochemical oxygen demand, zh: 生化需氧量}, aliases: [BOD5, Biological oxygen demand, 五日生化需氧量]}
  TN: {name: {en: Total nitrogen, zh: 总氮}}
  TP: {name: {en: Total phosphorus, zh: 总磷}}
  PO4: {symbol: PO₄³⁻, name: {en: Phosphate, zh: 磷酸盐}, aliases: [PO43-]}
  SS: {name: {en: Suspended solids, zh: 悬浮物}, aliases: [TSS]}
  Oil: {name: {en: Petroleum oils, zh: 石油类}, aliases: [Oils]}
  SO2: {symbol: SO₂, name: {en: Sulfur dioxide, zh: 二氧化硫}, aliases: [Sulphur dioxide]}
  SO3: {symbol: SO₃, name: {en: Sulfur trioxide, zh: 三氧化硫}, aliases: [Sulphur trioxide]}
  SOx: {symbol: SOₓ, name: {en: Sulfur oxides, zh: 硫氧化物}, aliases: [Sulphur oxides]}
  H2S: {symbol: H₂S, name: {en: Hydrogen sulfide, zh: 硫化氢}, aliases: [Hydrogen sulphide], toxic: true}
  H2SO4: {symbol: H₂SO₄, name: {en: Sulfuric acid, zh: 硫酸}, aliases: [Sulphuric acid, Sulfuric acid mist, 硫酸雾]}
  HNO3: {symbol: HNO₃, name: {en: Nitric acid, zh: 硝酸}, aliases: [Nitric acid mist, 硝酸雾]}
  HCl: {name: {en: Hydrogen chloride, zh: 氯化氢}, aliases: [Hydrochloric acid, 盐酸, 盐酸雾]}
  HF: {name: {en: Hydrogen fluoride, zh: 氟化氢}, aliases: [Hydrofluoric acid, 氢氟酸], toxic: true}
  F-: {symbol: F⁻, name: {en: Fluoride, zh: 氟化物}, aliases: [Fluorides]}
  CN-: {symbol: CN⁻, name: {en: Cyanide, zh: 氰化物}, aliases: [Cyanides], toxic: true}
  PM: {name: {en: Particulate matter, zh: 颗粒物}, aliases: [Particulates, Particulate, Dust, 粉尘, 烟尘, 烟粉尘]}
  PM10: {symbol: PM₁₀, name: {en: Inhalable particles, zh: 可吸入颗粒物}}
  PM2.5: {name: {en: Fine particles, zh: 细颗粒物}}
  VOC: {name: {en: Volatile organic compounds, zh: 挥发性有机物}, aliases: [VOCs]}
  PCDD/F: {name: {en: Dioxins, zh: 二噁英}, toxic: true}
  As: {name: {en: Arsenic, zh: 砷}, toxic: true}
  Cd: {name: {en: Cadmium, zh: 镉}, toxic: true}
  Co: {name: {en: Cobalt, zh: 钴}}
  Cr: {name: {en: Chromium, zh: 铬}, aliases: [Total chromium, 总铬], toxic: true}
  Cr6+: {symbol: Cr⁶⁺, name: {en: Hexavalent chromium, zh: 六价铬}, aliases: [Cr(VI), Chromium VI], toxic: true}
  Cu: {name: {en: Copper, zh: 铜}}
  Fe: {name: {en: Iron, zh: 铁}}
  Hg: {name: {en: Mercury, zh: 汞}, toxic: true}
  Mn: {name: {en: Manganese, zh: 锰}}
  Ni: {name: {en: Nickel, zh: 镍}, aliases: [总镍], toxic: true}
  Pb: {name: {en: Lead, zh: 铅}, toxic: true}
  Sn: {name: {en: Tin, zh: 锡}}
  Zn: {name: {en: Zinc, zh: 锌}}
