format: 1
example: true
name: {en: Silicomanganese from an example supplier, zh: 示例供应商的硅锰合金}
source: {en: Invented., zh: 虚构。}
year: 2024
for: [Silicomanganese, 硅锰合金]
unit: t
impacts:
  climate_change: 4100 kg CO2 eq
  acidification: {amount: 18, unit: mol H+ eq}
