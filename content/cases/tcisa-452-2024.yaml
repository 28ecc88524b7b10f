# yaml-language-server: $schema=../../schemas/cases.json
# Written from the printed standard, and not from its YAML file. `greensheet test` runs them.
format: 1
facts: {product: crude, scrap: 20}
rows: [co2]

# The limit of 7.2.1 in t CO2/t is a - b x R + beta. Two scrap ratios R try both a and b.
cases:
  - facts: {product: crude, scrap: 20}
    row: co2
    reaches: {a: 0.330, b: [0.3301, 0.678], c: [0.6781, 1.016], d: [1.0161, 1.494], e: [1.4941, 1.834]}
    fails: [1.8341]
  - facts: {product: crude, scrap: 90}
    row: co2
    reaches: {a: 0.085, b: [0.0851, 0.216], c: [0.2161, 0.337], d: [0.3371, 0.493], e: [0.4931, 0.588]}
    fails: [0.5881]
  - facts: {product: rebar, scrap: 20}
    row: co2
    reaches: {a: 0.330, b: [0.3301, 0.703], c: [0.7031, 1.051], d: [1.0511, 1.539], e: [1.5391, 1.894]}
    fails: [1.8941]
  - facts: {product: rebar, scrap: 90}
    row: co2
    reaches: {a: 0.085, b: [0.0851, 0.241], c: [0.2411, 0.372], d: [0.3721, 0.538], e: [0.5381, 0.648]}
    fails: [0.6481]
  - facts: {product: wire_bar, scrap: 20}
    row: co2
    reaches: {a: 0.330, b: [0.3301, 0.708], c: [0.7081, 1.061], d: [1.0611, 1.554], e: [1.5541, 1.914]}
    fails: [1.9141]
  - facts: {product: wire_bar, scrap: 90}
    row: co2
    reaches: {a: 0.085, b: [0.0851, 0.246], c: [0.2461, 0.382], d: [0.3821, 0.553], e: [0.5531, 0.668]}
    fails: [0.6681]
  - facts: {product: section, scrap: 20}
    row: co2
    reaches: {a: 0.330, b: [0.3301, 0.713], c: [0.7131, 1.071], d: [1.0711, 1.559], e: [1.5591, 1.929]}
    fails: [1.9291]
  - facts: {product: section, scrap: 90}
    row: co2
    reaches: {a: 0.085, b: [0.0851, 0.251], c: [0.2511, 0.392], d: [0.3921, 0.558], e: [0.5581, 0.683]}
    fails: [0.6831]
  - facts: {product: plate, scrap: 20}
    row: co2
    reaches: {a: 0.330, b: [0.3301, 0.708], c: [0.7081, 1.066], d: [1.0661, 1.554], e: [1.5541, 1.924]}
    fails: [1.9241]
  - facts: {product: plate, scrap: 90}
    row: co2
    reaches: {a: 0.085, b: [0.0851, 0.246], c: [0.2461, 0.387], d: [0.3871, 0.553], e: [0.5531, 0.678]}
    fails: [0.6781]
  - facts: {product: seamless, scrap: 20}
    row: co2
    reaches: {a: 0.330, b: [0.3301, 0.753], c: [0.7531, 1.121], d: [1.1211, 1.614], e: [1.6141, 1.999]}
    fails: [1.9991]
  - facts: {product: seamless, scrap: 90}
    row: co2
    reaches: {a: 0.085, b: [0.0851, 0.291], c: [0.2911, 0.442], d: [0.4421, 0.613], e: [0.6131, 0.753]}
    fails: [0.7531]
  - facts: {product: coil, scrap: 20}
    row: co2
    reaches: {a: 0.330, b: [0.3301, 0.708], c: [0.7081, 1.061], d: [1.0611, 1.549], e: [1.5491, 1.914]}
    fails: [1.9141]
  - facts: {product: coil, scrap: 90}
    row: co2
    reaches: {a: 0.085, b: [0.0851, 0.246], c: [0.2461, 0.382], d: [0.3821, 0.548], e: [0.5481, 0.668]}
    fails: [0.6681]
