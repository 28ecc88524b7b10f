# Exact sizes, by dimension. Names are matched without regard to case or spaces.
mass:
  1e-15: [pg, 皮克]
  1e-12: [ng, 纳克]
  1e-9: [ug, 微克]
  1e-6: [mg, 毫克]
  1e-3: [g, gram, grams, 克]
  1: [kg, kgs, kilogram, kilograms, 千克, 公斤]
  0.45359237: [lb, lbs, lb av]
  0.028349523125: [oz av]
  0.0311034768: [oz t]
  907.18474: [sh tn, short ton, short tons]
  1016.0469088: [long tn, long ton, long tons]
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
  0.3048: [ft]
  0.9144: [yd]
  1609.344: [mi, mile, miles]
  1852: [nmi, 海里]
length length:
  1e4: [ha, 公顷]
length length length:
  1e-9: [uL, 微升]
  1e-6: [mL, 毫升]
  1e-5: [cL]
  1e-4: [dL]
  1e-1: [hL]
  1e-3: [L, litre, litres, liter, liters, 升]
  # Emission limits and gas coefficients are stated for gas at normal conditions.
  1: [Nm3, Nm^3, 方, 立方, 标方, 标立方米, 标准立方米]
  1e3: [kNm3, kNm^3, 千立方米]
  0.028316846592: [cu ft]
  0.003785411784: [gal (US liq), gal (US fl)]
  0.00454609: [gal (Imp)]
  0.158987294928: [bbl]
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
  1e15: [PJ]
  4.1868: [cal]
  4186.8: [kcal, 千卡, 大卡]
  1055.05585262: [Btu]
  1055055852.62: [MMBtu]
  41868000000: [toe, 吨标准油]
  3.6: [milliWh, 毫瓦时] # also mWh, by its case
  3600: [Wh, 瓦时]
  3.6e6: [kWh, 千瓦时, 千瓦小时, 度]
  3.6e9: [MWh, 兆瓦时]
  3.6e12: [GWh, 吉瓦时]
  3.6e15: [TWh]
  29307.6: [gce, 克标准煤, 克标煤]
  29307600: [kgce, 千克标准煤, 千克标煤, 公斤标准煤, 公斤标煤, kg标准煤, kg标煤]
  29307600000: [tce, 吨标准煤, 吨标煤, t标准煤, t标煤]
power:
  1e-3: [milliW, 毫瓦]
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
current time:
  3.6: [mAh, 毫安时]
  3600: [Ah, 安时]
voltage:
  1e-3: [mV, 毫伏]
  1: [V, 伏, 伏特]
  1e3: [kV, 千伏]
mass length:
  1e3: [kgkm]
  1e6: [tkm, 吨公里, 吨千米]
# Land use. Alone, `a` is the ampere.
length length time:
  31536000: [m2*a]
  315360000000: [ha*a]
  31536000000000: [km2*a]
activity:
  1: [Bq, 贝可]
  1e3: [kBq, 千贝可]
# These follow a mass, as in kg CO2 eq, and make it a kind of its own.
co2:
  1: [CO2]
co2e:
  1: [CO2e]
so2e:
  1: [SO2e]
po4e:
  1: [PO4e]
sound:
  1: [dB(A), dBA, dB, 分贝]
count:
  1: [piece, pieces, pcs, item, items, Item(s), 件, 个, 台]
"":
  1e-2: ["%", wt%, percent]
  1e-3: [‰]
  1e-6: [ppm]
  1e-9: [ppb]
