# The electric furnace footnotes. The top of test_cases.py explains the layout of these files.

- given:
    standard: ybt-4870-2020
    facts: {processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 0, dri: 0}
  row: energy_eaf
  cases:
    - &pig-iron
      case: 10 % pig iron raises the limit by five steps
      facts: {pig_iron: 10}
      expect: {status: missing, max: 64.7375}
    - &pig-iron-and-dri
      case: 25 % pig iron lowers the limit and 20 % DRI raises it
      facts: {pig_iron: 25, dri: 20}
      expect: {max: 64.049}
    - &at-the-limit
      case: With 40 % hot metal, a figure equal to the adjusted limit passes
      facts: {hot_metal: 40}
      entry: {value: 49.273, evidence: Balance}
      expect: {status: pass, max: 49.273, display: "49.273"}
    - &hot-metal-and-dri
      case: 20 % hot metal and 10 % DRI both raise the limit
      facts: {hot_metal: 20, dri: 10}
      expect: {max: 61.489}
    - &pro-rata
      case: DRI counts pro rata, not in whole steps of 10 %
      facts: {pig_iron: 15, dri: 5}
      expect: {max: 64.381}
    - &any-hot-metal
      case: Any hot metal at all selects the hot-metal case, where pig iron plays no part
      facts: {hot_metal: 1, pig_iron: 20}
      expect: {max: 71.6083}
    - &no-limit
      case: With 60 % hot metal there is no limit, so a figure is undecided
      facts: {hot_metal: 60}
      entry: {value: 30, evidence: Balance}
      expect: {status: undecided, value: 30, min: null, max: null}
    - &just-over-half
      case: The limit ends just above 50 % hot metal
      facts: {hot_metal: 50.1}
      entry: {value: 30, evidence: Balance}
      expect: {status: undecided, max: null}
    - &consteel-hot-metal
      case: A Consteel furnace charged with hot metal has no limit
      facts: {eaf_type: consteel, hot_metal: 30}
      entry: {value: 30, evidence: Balance}
      expect: {status: undecided, max: null}
    - &over-100
      case: A charge of more than 100 % is refused
      facts: {hot_metal: 50, pig_iron: 30, dri: 30}
      error_at: hot_metal
    - case: A Consteel furnace on scrap has the scrap limit
      facts: {eaf_type: consteel, pig_iron: 15}
      entry: {value: 65, evidence: Balance}
      expect: {status: fail, max: 64}

- given:
    standard: heat-resistant-stainless
    facts: {processes: [eaf], eaf_type: conventional, hot_metal: 0, pig_iron: 0, dri: 0}
  row: energy_eaf
  cases:
    - *pig-iron
    - *pig-iron-and-dri
    - *at-the-limit
    - *hot-metal-and-dri
    - *pro-rata
    - *any-hot-metal
    - *no-limit
    - *just-over-half
    - *consteel-hot-metal
    - *over-100
    - case: A Consteel furnace on scrap has no limit
      facts: {eaf_type: consteel, pig_iron: 15}
      entry: {value: 65, evidence: Balance}
      expect: {status: undecided, max: null}
    - case: Nor has any other preheating furnace
      facts: {eaf_type: preheating, pig_iron: 15}
      entry: {value: 65, evidence: Balance}
      expect: {status: undecided, max: null}
