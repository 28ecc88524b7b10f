# What buyers type, and what the example catalogue's list should then show, in either language.
# `finds` has every product, in any order. `first` is the best of them, `without` the words that no
# product has along with the rest, and `past` the number of past records when only they match.

- about: Grades
  queries:
    - {q: "304", finds: [bay-304, bay-304l, kw-304, cs-floor], first: bay-304}
    - {q: 304 stainless steel, finds: [bay-304, bay-304l, kw-304, cs-floor], first: bay-304}
    - {q: stainless steel 304, finds: [bay-304, bay-304l, kw-304, cs-floor]}
    - {q: food-contact 304, finds: [kw-304]}
    - {q: food grade 304, finds: [kw-304]}
    - {q: 304/2B, finds: [bay-304, bay-304l, kw-304]}
    - {q: 304 2b, finds: [bay-304, bay-304l, kw-304]}
    - {q: SUS304, finds: [bay-304, bay-304l, kw-304, cs-floor]}
    - {q: SUS 304, finds: [bay-304, bay-304l, kw-304, cs-floor]}
    - {q: S30408, finds: [bay-304, bay-304l, kw-304, cs-floor]}
    - {q: 06cr19ni10, finds: [bay-304, bay-304l, kw-304, cs-floor], first: bay-304}
    - {q: "1.4301", finds: [bay-304, bay-304l, kw-304]}
    - {q: 310S, finds: [hr-310s]}
    - {q: 309s strip, finds: [hr-309s]}
    - {q: Q235, finds: [low-carbon-coil]}
    - {q: Q235-B, finds: [low-carbon-coil]}
    - {q: q355b, finds: [low-carbon-plate]}
    - {q: HRB400, finds: [low-carbon-rebar]}
    - {q: HRB 400E, finds: [low-carbon-rebar]}
    - {q: DR8, finds: [tp-chromium]}
    - {q: T-2.5, finds: [tp-j]}

- about: A number matches a whole number
  queries:
    - {q: "201", finds: [kw-201]} # not the standard of 2018
    - {q: "430", finds: [kw-430]} # not the steel whose other name is 1.4301
    - {q: 2B, finds: [bay-301, bay-304, bay-304l, kw-201, kw-304, kw-430]} # not "Other than 2B", or SWRH82B
    - {q: "220", finds: []}
    - {q: 1219mm, finds: [kw-304]}
    - {q: 1219 mm, finds: [kw-304]}

- about: Models and numbers, however they are punctuated
  queries:
    - {q: PF-2, finds: [pf-2]}
    - {q: pf2, finds: [pf-2]}
    - {q: ＰＦ－２, finds: [pf-2]}
    - {q: PF–2, finds: [pf-2]}
    - {q: CS300B, finds: [cs-deck]}
    - {q: cs 150, finds: [cs-floor]}
    - {q: LCA-25-045, finds: [kw-304]}
    - {q: YB/T 4870—2020, finds: &strips [pf-1, pf-2, pf-3, pf-4, pf-locker]}
    - {q: YB/T4870, finds: *strips}
    - {q: ybt 4870, finds: *strips}
    - {q: T/SSEA 0010-2018, finds: &kitchen [bay-301, bay-304, bay-304l, kw-201, kw-2205, kw-304, kw-410, kw-420, kw-430]}

- about: English words
  queries:
    - {q: kitchenware, finds: *kitchen}
    - {q: kitchen, finds: *kitchen, first: bay-301}
    - {q: sHELv, finds: [pf-3]}
    - {q: '"office furniture"', finds: [pf-1]}
    - {q: “steam kettle”, finds: [kw-2205]}
    - {q: furniture, finds: *strips, first: pf-1}
    - {q: sink, finds: [bay-304, kw-430]}
    - {q: knife, finds: [kw-420]}
    - {q: lockers, finds: [pf-locker]}
    - {q: steel for roofs, finds: [cs-roof]}
    - {q: rebars, finds: [low-carbon-rebar]}
    - {q: reinforcing bars, finds: [low-carbon-rebar]}
    - {q: heat resistant, finds: &hot [hr-309s, hr-310s, hr-409]}
    - {q: phosphate free, finds: *strips}
    - {q: tin-free steel, finds: &chromium [tp-chromium, tp-crown, tp-lids]}
    - {q: duplex, finds: [kw-2205]}
    - {q: sandwich panels for walls, finds: [cs-wall]}
    - {q: riverside plate, finds: [low-carbon-plate]}

- about: Chinese, which has no spaces
  queries:
    - {q: 304不锈钢, finds: [bay-304, bay-304l, kw-304, cs-floor]}
    - {q: 304冷轧, finds: [bay-304, bay-304l, kw-304]}
    - {q: 食品级的304不锈钢, finds: [kw-304]}
    - {q: 食品接触, finds: [kw-304, kw-2205, kw-410, kw-420, tp-lacquered]} # the last touches milk powder
    - {q: 厨具, finds: *kitchen}
    - {q: 炊具不锈钢, finds: [kw-304]}
    - {q: 办公家具, finds: [pf-1]}
    - {q: 马口铁, finds: [tp-drinks-2025, tp-j, tp-k, tp-lacquered]}
    - {q: 奶粉罐马口铁, finds: [tp-lacquered]}
    - {q: 镀铬板, finds: *chromium}
    - {q: 螺纹钢, finds: [low-carbon-rebar]}
    - {q: 耐高温不锈钢, finds: *hot}
    - {q: 水槽用不锈钢, finds: [bay-304, kw-430]}
    - {q: 不锈钢，餐具, finds: [kw-410]}
    - {q: 双相钢, finds: [kw-2205]}
    - {q: 江畔 shelving, finds: [pf-3]}
    - {q: 馬口鐵, finds: [tp-drinks-2025, tp-j, tp-k, tp-lacquered]}
    - {q: 耐熱不鏽鋼, finds: *hot}
    - {q: 辦公傢具, finds: [pf-1]}

- about: The nearest, when nothing has every word
  queries:
    - {q: AISI 304, finds: [bay-304, bay-304l, kw-304, cs-floor], without: AISI}
    - {q: cheap rebar, finds: [low-carbon-rebar], without: cheap}
    - {q: 316L duplex, finds: [kw-2205], without: 316L}
    - {q: 便宜的螺纹钢, finds: [low-carbon-rebar], without: 便宜}
    - {q: 430不锈钢价格, finds: [kw-430], without: 价格}
    - {q: 辦公傢俱, finds: [pf-1], without: 俱} # 俱 is a simplified character too
    - {q: plywood, finds: []}
    - {q: 水泥, finds: []}
    - {q: (*+, finds: []}

- about: Only past records
  queries:
    - {q: tea caddy, finds: [], past: 1}
    - {q: 食用油罐, finds: [], past: 1}
    - {q: LCA-23-211, finds: [], past: 1}
