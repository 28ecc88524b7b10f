title: greensheet cases
description: Cases for the standard that has this file's name. Write them from the printed standard, and run them with `greensheet test`.
type: object
required: [format, cases]
additionalProperties: false
properties:
  format: {$ref: "#/$defs/format"}
  facts: {$ref: "#/$defs/facts", description: The facts that every case starts from.}
  year: {$ref: "#/$defs/year", description: The report year of the cases that give none.}
  rows: {$ref: "#/$defs/ids", description: All the indicators that apply to a product with these facts.}
  cases: {type: array, items: {$ref: "#/$defs/case"}}
$defs:
  facts: {type: object}
  ids: {type: array, items: {type: string}}
  figures: {type: [array, number, string], items: {$ref: "#/$defs/number"}}
  case:
    type: object
    additionalProperties: false
    properties:
      facts: {$ref: "#/$defs/facts", description: The facts that differ from those at the top of the file.}
      year: {$ref: "#/$defs/year", description: "The report year, where a rule depends on it."}
      row: {type: string, description: An indicator or a requirement.}
      part: {type: string, description: One of the row's parts.}
      applies: {type: boolean, description: Whether the row applies to this product.}
      passes: {$ref: "#/$defs/figures", description: "Figures that meet the limit, written as in a record."}
      fails: {$ref: "#/$defs/figures", description: Figures that break the limit.}
      reaches:
        description: For a level, the figures that reach it and no better one.
        type: object
        additionalProperties: {$ref: "#/$defs/figures"}
      adds: {$ref: "#/$defs/ids", description: "The indicators that apply besides the file's `rows`."}
      drops: {$ref: "#/$defs/ids", description: "Those of the file's `rows` that do not apply."}
