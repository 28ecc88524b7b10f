title: greensheet dataset
description: Background data (unit with flows, uses or impacts; or several under datasets), standard-coal coefficients (carriers), defaults for inputs, or substance names.
type: object
required: [format, name, source]
additionalProperties: false
properties:
  format: {$ref: "#/$defs/format"}
  example: &example {type: boolean, description: Invented data.}
  confidential: {type: boolean, description: "The site shows no dataset of this file, and no inventory that uses one."}
  name: &text {$ref: "#/$defs/text"}
  source: *text
  checked: &checked {$ref: "#/$defs/text", description: How far the figures were checked.}
  licence: *text
  note: *text
  year: &year {$ref: "#/$defs/year"}
  region: *text
  for: &for {$ref: "#/$defs/texts", description: "The names of the inputs that it fits, or a carrier's id. The usual name comes first."}
  boundary: &boundary
    description: A gate-to-gate dataset leaves out the making of its inputs. Left out, it counts as cradle to gate.
    type: string
    enum: [cradle_to_gate, gate_to_gate]
    x-names: {cradle_to_gate: [从摇篮到大门, 摇篮到大门], gate_to_gate: [从大门到大门, 大门到大门]}
  unit: &unit {$ref: "#/$defs/string", description: "Flows, uses and impacts are per one of this unit."}
  flows: {$ref: "#/$defs/flows"}
  uses: {$ref: "#/$defs/uses"}
  impacts: {$ref: "#/$defs/impacts"}
  not_counted: {$ref: "#/$defs/not_counted"}
  datasets:
    description: Several datasets, by id. What one leaves out, except its figures, it takes from the top of the file.
    type: object
    additionalProperties:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        example: *example
        name: *text
        source: *text
        checked: *checked
        licence: *text
        note: *text
        year: *year
        region: *text
        for: *for
        boundary: *boundary
        unit: *unit
        flows: {$ref: "#/$defs/flows"}
        uses: {$ref: "#/$defs/uses"}
        impacts: {$ref: "#/$defs/impacts"}
        not_counted: {$ref: "#/$defs/not_counted"}
  carriers:
    type: object
    additionalProperties:
      type: object
      required: [name, unit]
      additionalProperties: false
      properties:
        name: {$ref: "#/$defs/text"}
        aliases: {$ref: "#/$defs/aliases"}
        unit: {$ref: "#/$defs/string"}
        kgce: {$ref: "#/$defs/number", description: "Per unit. Left out, a record must give its own coefficient."}
        lowest: {$ref: "#/$defs/number", description: "For a gas or water that is supplied with power, the lowest coefficient that a works may honestly have."}
        fossil: {type: boolean, description: "A fossil fuel that is bought in, not a by-product gas."}
        kind: {type: string, enum: [energy, water]}
  defaults:
    description: What an input implies when it has no dataset or factor.
    type: object
    required: [category, unit, inputs]
    additionalProperties: false
    properties:
      category: {$ref: "#/$defs/string", description: The id of the impact category.}
      unit: {$ref: "#/$defs/string", description: "Of the figures, as in kg CO2 eq."}
      released_as: {$ref: "#/$defs/string", description: The id of the substance that inputs release.}
      bought: {$ref: "#/$defs/aliases", description: Words in a name which say that the input was not made on site.}
      endings: {$ref: "#/$defs/aliases", description: "Words that may follow a name, such as powder."}
      sectors:
        description: The industries that have defaults of their own, by id.
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          properties:
            words: {$ref: "#/$defs/aliases", description: "A standard that names no sector is of this one if its name, title, scope or functional unit has one of these."}
            hint: {$ref: "#/$defs/text", description: What its forms and blank records add on the inventory.}
            never_zero: {$ref: "#/$defs/aliases", description: The impact categories in which a declared 0 is no result.}
      inputs:
        type: object
        additionalProperties:
          type: object
          required: [name]
          additionalProperties: false
          properties:
            name: *text
            aliases: {$ref: "#/$defs/aliases"}
            instead_of: {$ref: "#/$defs/aliases", description: A name of one of these defaults takes this one if it has one of the marks.}
            marks: {$ref: "#/$defs/aliases"}
            kind: {type: string, enum: [material, fuel, energy, water], description: "Left out, material."}
            per: {$ref: "#/$defs/string", description: "The unit of input that the figures are for, as in t or 1000 m3."}
            releases: {$ref: "#/$defs/number", description: What it gives off in the works.}
            upstream: {type: array, items: {$ref: "#/$defs/number"}, description: "The lowest and highest figure for making it. Left out, nothing is known of it."}
            sectors: {$ref: "#/$defs/aliases", description: "It applies only to the standards of these. Left out, to all."}
            raw_outside: {$ref: "#/$defs/aliases", description: "For water. Outside these sectors, a line with kind raw is a raw material."}
            made_by: {$ref: "#/$defs/aliases", description: The ids of the processes that make it on site.}
            source: *text
  substances:
    description: By formula or abbreviation. For one that is already known, this adds names.
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        name: {$ref: "#/$defs/text"}
        symbol: {$ref: "#/$defs/string", description: How the formula is shown.}
        aliases: {$ref: "#/$defs/aliases"}
        to: {$ref: "#/$defs/compartment", description: "Where it goes when a line does not say. Left out, air."}
        cas: {$ref: "#/$defs/string", description: The CAS number.}
        expressed_as: {$ref: "#/$defs/string", description: "The formula that its mass is always stated as, such as NO2 for NOx."}
        includes: {$ref: "#/$defs/aliases", description: "The ids of the substances of which it is the sum, as NO and NO2 for NOx."}
        metal: {type: boolean, description: "Named as in effluent (总铬, total chromium), it goes to water."}
        toxic: {type: boolean}
        biogenic: {type: boolean, description: It is listed apart from the flows that only lack a factor.}
        bulk: {type: boolean, description: "A stream such as wastewater, which may be given by volume."}
$defs:
  aliases: {type: array, items: {$ref: "#/$defs/string"}}
  flows:
    type: array
    items:
      type: object
      required: [emits, amount]
      additionalProperties: false
      properties:
        emits: {$ref: "#/$defs/string"}
        to: {$ref: "#/$defs/compartment"}
        amount: {$ref: "#/$defs/number", description: In kg unless a unit is given.}
        note: *text
  uses:
    description: Its own inputs. One with no dataset is a gap in every total.
    type: array
    items:
      type: object
      required: [uses, amount]
      additionalProperties: false
      properties:
        uses: *text
        amount: {$ref: "#/$defs/number", description: In kg unless a unit is given.}
        kind: {type: string, enum: [raw, auxiliary, packaging, energy, water, transport]}
        dataset: {$ref: "#/$defs/string"}
        note: *text
  impacts:
    description: Results already characterised, by impact category, as in 0.58 kg CO2 eq.
    type: object
    additionalProperties:
      type: [string, object]
      required: [amount, unit]
      additionalProperties: false
      properties:
        amount: {$ref: "#/$defs/number"}
        unit: {$ref: "#/$defs/string", description: "One that does not convert to the category's, such as mol H+ eq, is shown and not counted."}
  not_counted:
    description: "Flows that are kept for the reader and are in no total: wastes, co-products, resources."
    type: array
    items:
      type: object
      required: [name, amount]
      additionalProperties: false
      properties:
        name: *text
        amount: {$ref: "#/$defs/number", description: With any unit.}
        note: *text
