title: greensheet dataset
description: Background data (unit with flows or impacts), standard-coal coefficients (carriers), or substance names.
type: object
required: [format, name, source]
additionalProperties: false
properties:
  format: {$ref: "#/$defs/format"}
  example: {type: boolean, description: Invented data.}
  name: {$ref: "#/$defs/text"}
  source: {$ref: "#/$defs/text"}
  year: {$ref: "#/$defs/year"}
  region: {$ref: "#/$defs/text"}
  unit: {$ref: "#/$defs/string", description: Flows and impacts are per one of this unit.}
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
  impacts:
    description: Results already characterised, by impact category.
    type: object
    additionalProperties:
      type: object
      required: [amount, unit]
      additionalProperties: false
      properties:
        amount: {$ref: "#/$defs/number"}
        unit: {$ref: "#/$defs/string", description: It must be the category's unit.}
  carriers:
    type: object
    additionalProperties:
      type: object
      required: [name, unit, kgce]
      additionalProperties: false
      properties:
        name: {$ref: "#/$defs/text"}
        aliases: {$ref: "#/$defs/aliases"}
        unit: {$ref: "#/$defs/string"}
        kgce: {$ref: "#/$defs/number", description: Per unit.}
        fossil: {type: boolean, description: "A fossil fuel that is bought in, not a by-product gas."}
        kind: {type: string, enum: [energy, water]}
  substances:
    description: By formula or abbreviation.
    type: object
    additionalProperties:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        name: {$ref: "#/$defs/text"}
        symbol: {$ref: "#/$defs/string", description: How the formula is shown.}
        aliases: {$ref: "#/$defs/aliases"}
        to: {$ref: "#/$defs/compartment", description: "Where it goes when a line does not say. Left out, air."}
        toxic: {type: boolean}
$defs:
  aliases: {type: array, items: {$ref: "#/$defs/string"}}
