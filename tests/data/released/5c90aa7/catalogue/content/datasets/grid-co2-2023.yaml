# yaml-language-server: $schema=../../schemas/dataset.json
format: 1
name: {en: "CO₂ of China's grids, 2023", zh: 2023 年电力二氧化碳排放因子}
source:
  en: Ministry of Ecology and Environment and National Bureau of Statistics, notice 2025 No. 47.
  zh: 生态环境部、国家统计局公告 2025 年第 47 号。
checked:
  en: Each figure is the same in two secondary copies. None was checked against a printed text.
  zh: 各数值在两份二手资料中一致，均未与正式印刷文本核对。
note:
  en: CO₂ from combustion only, so it covers climate change alone. It is not a footprint, so totals
    that use it do not compare with those that use the grid's carbon footprint.
  zh: 仅含燃料燃烧产生的二氧化碳，只涵盖气候变化。它不是碳足迹因子，不能与采用电力碳足迹因子的总量直接比较。
year: 2023
for: [electricity]
boundary: gate_to_gate
unit: kWh
datasets:
  grid-co2-beijing-2023:
    name: {en: "Beijing grid, CO₂ only, 2023", zh: 2023 年北京电力（仅 CO₂）}
    region: {en: Beijing, zh: 北京}
    impacts: {climate_change: 0.5554 kg CO2 eq}
  grid-co2-tianjin-2023:
    name: {en: "Tianjin grid, CO₂ only, 2023", zh: 2023 年天津电力（仅 CO₂）}
    region: {en: Tianjin, zh: 天津}
    impacts: {climate_change: 0.6796 kg CO2 eq}
  grid-co2-hebei-2023:
    name: {en: "Hebei grid, CO₂ only, 2023", zh: 2023 年河北电力（仅 CO₂）}
    region: {en: Hebei, zh: 河北}
    impacts: {climate_change: 0.6516 kg CO2 eq}
  grid-co2-shanxi-2023:
    name: {en: "Shanxi grid, CO₂ only, 2023", zh: 2023 年山西电力（仅 CO₂）}
    region: {en: Shanxi, zh: 山西}
    impacts: {climate_change: 0.6634 kg CO2 eq}
  grid-co2-inner-mongolia-2023:
    name: {en: "Inner Mongolia grid, CO₂ only, 2023", zh: 2023 年内蒙古电力（仅 CO₂）}
    region: {en: Inner Mongolia, zh: 内蒙古}
    impacts: {climate_change: 0.6479 kg CO2 eq}
  grid-co2-liaoning-2023:
    name: {en: "Liaoning grid, CO₂ only, 2023", zh: 2023 年辽宁电力（仅 CO₂）}
    region: {en: Liaoning, zh: 辽宁}
    impacts: {climate_change: 0.4878 kg CO2 eq}
  grid-co2-jilin-2023:
    name: {en: "Jilin grid, CO₂ only, 2023", zh: 2023 年吉林电力（仅 CO₂）}
    region: {en: Jilin, zh: 吉林}
    impacts: {climate_change: 0.4671 kg CO2 eq}
  grid-co2-heilongjiang-2023:
    name: {en: "Heilongjiang grid, CO₂ only, 2023", zh: 2023 年黑龙江电力（仅 CO₂）}
    region: {en: Heilongjiang, zh: 黑龙江}
    impacts: {climate_change: 0.5229 kg CO2 eq}
  grid-co2-shanghai-2023:
    name: {en: "Shanghai grid, CO₂ only, 2023", zh: 2023 年上海电力（仅 CO₂）}
    region: {en: Shanghai, zh: 上海}
    impacts: {climate_change: 0.5737 kg CO2 eq}
  grid-co2-jiangsu-2023:
    name: {en: "Jiangsu grid, CO₂ only, 2023", zh: 2023 年江苏电力（仅 CO₂）}
    region: {en: Jiangsu, zh: 江苏}
    impacts: {climate_change: 0.5827 kg CO2 eq}
  grid-co2-zhejiang-2023:
    name: {en: "Zhejiang grid, CO₂ only, 2023", zh: 2023 年浙江电力（仅 CO₂）}
    region: {en: Zhejiang, zh: 浙江}
    impacts: {climate_change: 0.4974 kg CO2 eq}
  grid-co2-anhui-2023:
    name: {en: "Anhui grid, CO₂ only, 2023", zh: 2023 年安徽电力（仅 CO₂）}
    region: {en: Anhui, zh: 安徽}
    impacts: {climate_change: 0.6553 kg CO2 eq}
  grid-co2-fujian-2023:
    name: {en: "Fujian grid, CO₂ only, 2023", zh: 2023 年福建电力（仅 CO₂）}
    region: {en: Fujian, zh: 福建}
    impacts: {climate_change: 0.4211 kg CO2 eq}
  grid-co2-jiangxi-2023:
    name: {en: "Jiangxi grid, CO₂ only, 2023", zh: 2023 年江西电力（仅 CO₂）}
    region: {en: Jiangxi, zh: 江西}
    impacts: {climate_change: 0.5836 kg CO2 eq}
  grid-co2-shandong-2023:
    name: {en: "Shandong grid, CO₂ only, 2023", zh: 2023 年山东电力（仅 CO₂）}
    region: {en: Shandong, zh: 山东}
    impacts: {climate_change: 0.6191 kg CO2 eq}
  grid-co2-henan-2023:
    name: {en: "Henan grid, CO₂ only, 2023", zh: 2023 年河南电力（仅 CO₂）}
    region: {en: Henan, zh: 河南}
    impacts: {climate_change: 0.5897 kg CO2 eq}
  grid-co2-hubei-2023:
    name: {en: "Hubei grid, CO₂ only, 2023", zh: 2023 年湖北电力（仅 CO₂）}
    region: {en: Hubei, zh: 湖北}
    impacts: {climate_change: 0.4044 kg CO2 eq}
  grid-co2-hunan-2023:
    name: {en: "Hunan grid, CO₂ only, 2023", zh: 2023 年湖南电力（仅 CO₂）}
    region: {en: Hunan, zh: 湖南}
    impacts: {climate_change: 0.4976 kg CO2 eq}
  grid-co2-guangdong-2023:
    name: {en: "Guangdong grid, CO₂ only, 2023", zh: 2023 年广东电力（仅 CO₂）}
    region: {en: Guangdong, zh: 广东}
    impacts: {climate_change: 0.4419 kg CO2 eq}
  grid-co2-guangxi-2023:
    name: {en: "Guangxi grid, CO₂ only, 2023", zh: 2023 年广西电力（仅 CO₂）}
    region: {en: Guangxi, zh: 广西}
    impacts: {climate_change: 0.4476 kg CO2 eq}
  grid-co2-hainan-2023:
    name: {en: "Hainan grid, CO₂ only, 2023", zh: 2023 年海南电力（仅 CO₂）}
    region: {en: Hainan, zh: 海南}
    impacts: {climate_change: 0.3648 kg CO2 eq}
  grid-co2-chongqing-2023:
    name: {en: "Chongqing grid, CO₂ only, 2023", zh: 2023 年重庆电力（仅 CO₂）}
    region: {en: Chongqing, zh: 重庆}
    impacts: {climate_change: 0.5581 kg CO2 eq}
  grid-co2-sichuan-2023:
    name: {en: "Sichuan grid, CO₂ only, 2023", zh: 2023 年四川电力（仅 CO₂）}
    region: {en: Sichuan, zh: 四川}
    impacts: {climate_change: 0.1564 kg CO2 eq}
  grid-co2-guizhou-2023:
    name: {en: "Guizhou grid, CO₂ only, 2023", zh: 2023 年贵州电力（仅 CO₂）}
    region: {en: Guizhou, zh: 贵州}
    impacts: {climate_change: 0.5683 kg CO2 eq}
  grid-co2-yunnan-2023:
    name: {en: "Yunnan grid, CO₂ only, 2023", zh: 2023 年云南电力（仅 CO₂）}
    region: {en: Yunnan, zh: 云南}
    impacts: {climate_change: 0.1333 kg CO2 eq}
  grid-co2-shaanxi-2023:
    name: {en: "Shaanxi grid, CO₂ only, 2023", zh: 2023 年陕西电力（仅 CO₂）}
    region: {en: Shaanxi, zh: 陕西}
    impacts: {climate_change: 0.6335 kg CO2 eq}
  grid-co2-gansu-2023:
    name: {en: "Gansu grid, CO₂ only, 2023", zh: 2023 年甘肃电力（仅 CO₂）}
    region: {en: Gansu, zh: 甘肃}
    impacts: {climate_change: 0.4471 kg CO2 eq}
  grid-co2-qinghai-2023:
    name: {en: "Qinghai grid, CO₂ only, 2023", zh: 2023 年青海电力（仅 CO₂）}
    region: {en: Qinghai, zh: 青海}
    impacts: {climate_change: 0.1796 kg CO2 eq}
  grid-co2-ningxia-2023:
    name: {en: "Ningxia grid, CO₂ only, 2023", zh: 2023 年宁夏电力（仅 CO₂）}
    region: {en: Ningxia, zh: 宁夏}
    impacts: {climate_change: 0.6187 kg CO2 eq}
  grid-co2-xinjiang-2023:
    name: {en: "Xinjiang grid, CO₂ only, 2023", zh: 2023 年新疆电力（仅 CO₂）}
    region: {en: Xinjiang, zh: 新疆}
    impacts: {climate_change: 0.6021 kg CO2 eq}
  grid-co2-national-2023:
    name: {en: "China grid, CO₂ only, 2023", zh: 2023 年全国电力（仅 CO₂）}
    region: {en: China, zh: 中国}
    impacts: {climate_change: 0.5306 kg CO2 eq}
