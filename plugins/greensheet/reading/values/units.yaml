# Exact sizes, by dimension. Names are matched without regard to case or spaces.
mass:
  1e-12: [ng, 纳克]
  1e-9: [ug, 微克]
  1e-6: [mg, 毫克]
  1e-3: [g, gram, grams, 克]
  1: [kg, kgs, kilogram, kilograms, 千克, 公斤]
  0.45359237: [lb, lbs]
  1e3: [t, tonne, tonnes, metric ton, metric tons, 吨, 公吨]
  1e6: [kt, 千吨]
length:
  1e-9: [nm, 纳米]
  1e-6: [um, micron, 微米]
  1e-3: [mm, 毫米]
  1e-2: [cm, 厘米]
  1e-1: [dm, 分米]
  1: [m, metre, meter, 米]
  1e3: [km, 千米, 公里]
length length length:
  1e-6: [mL, 毫升]
  1e-3: [L, litre, litres, liter, liters, 升]
  # Emission limits and gas coefficients are stated for gas at normal conditions.
  1: [Nm3, Nm^3, 方, 立方, 标方, 标立方米, 标准立方米]
  1e3: [kNm3, kNm^3, 千立方米]
time:
  1e-3: [ms, 毫秒]
  1: [s, sec, second, seconds, 秒]
  60: [min, 分钟]
  3600: [h, hour, hours, 小时]
  86400: [d, day, days, 天]
energy:
  1: [J, 焦, 焦耳]
  1e3: [kJ, 千焦]
  1e6: [MJ, 兆焦]
  1e9: [GJ, 吉焦]
  1e12: [TJ, 太焦]
  3600: [Wh, 瓦时]
  3.6e6: [kWh, 千瓦时, 千瓦小时, 度]
  3.6e9: [MWh, 兆瓦时]
  3.6e12: [GWh, 吉瓦时]
  29307.6: [gce, 克标准煤, 克标煤]
  29307600: [kgce, 千克标准煤, 千克标煤, 公斤标准煤, 公斤标煤, kg标准煤, kg标煤]
  29307600000: [tce, 吨标准煤, 吨标煤, t标准煤, t标煤]
power:
  1: [W, 瓦]
  1e3: [kW, 千瓦]
pressure:
  1: [Pa, 帕]
  1e3: [kPa, 千帕]
  1e6: [MPa, N/mm2, N/mm^2, 兆帕]
  1e9: [GPa, 吉帕]
current:
  1e-9: [nA, 纳安]
  1e-6: [uA, 微安]
  1e-3: [mA, 毫安]
  1: [A, 安]
mass length:
  1e3: [kgkm]
  1e6: [tkm, 吨公里, 吨千米]
sound:
  1: [dB(A), dBA, dB, 分贝]
count:
  1: [piece, pieces, pcs, item, items, 件, 个, 台]
"":
  1e-2: ["%", wt%, percent]
  1e-3: [‰]
  1e-6: [ppm]
  1e-9: [ppb]
