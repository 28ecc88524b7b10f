# The report year against the base year.

- given:
    standard: ybt-4870-2020
    facts: {processes: [converter]}
    confirmed: {processes: Molten metal is bought in}
  row: energy_converter  # at most -20 kgce/t
  cases:
    - case: More negative is better under an upper limit
      entry: {value: -26, base: {value: -24}}
      expect: {base: {value: -24, trend: better}}
    - case: Less negative is worse
      entry: {value: -22, base: {value: -24}}
      expect: {base: {trend: worse}}
    - case: The base year may be given by inputs
      entry: {value: -25, base: {inputs: {consumed: 15000, recovered: 40000, output: 1000}}}
      expect: {base: {value: -25, trend: unchanged}}
    - case: Higher is better under a lower limit
      row: film_mass
      entry: {value: 0.35, base: {value: 320 mg/m2}}
      expect: {base: {value: 0.32, trend: better}}
    - case: A bound wholly below the base year is better
      row: so2_rolling
      entry: {value: "<0.01", base: {value: 0.02}}
      expect: {base: {trend: better}}
    - case: Two equal bounds show no direction
      row: so2_rolling
      entry: {value: "<0.01", base: {value: "<0.01"}}
      expect: {base: {trend: unknown}}

- given:
    standard: ybt-4951-2021
    facts: {coating: tin, plate_class: plain, passivation: electrochemical, milk_powder: false}
  row: passivation_cr  # 2.0 to 9.0 mg/m2
  cases:
    - case: Entering a range from below is better
      entry: {value: 3, base: {value: 1}}
      expect: {base: {trend: better}}
    - case: Leaving a range is worse
      entry: {value: 1, base: {value: 3}}
      expect: {base: {trend: worse}}
    - case: Coming nearer to a range is better
      entry: {value: 10, base: {value: 12}}
      expect: {status: fail, base: {trend: better}}
    - case: Inside a range no figure is better
      entry: {value: 4, base: {value: 8}}
      expect: {base: {trend: within_range}}
