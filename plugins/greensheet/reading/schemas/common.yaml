# Definitions that every schema gets. Numbers may be text, because they are read from their digits.
format: {description: The version of this file's format., type: integer, enum: [1]}
number: {type: [number, string]}
string: {type: [string, number]}
year: {type: integer, minimum: 1900, maximum: 2200}
date: {type: string, format: date}
compartment: {type: string, enum: [air, water, soil], x-names: {air: [大气, 空气, 废气], water: [水, 水体, 废水], soil: [土壤]}}
text:
  description: One text, or one for each language code.
  type: [string, number, object]
  patternProperties:
    "^[a-z]{2}(-[a-z0-9]+)*$": {$ref: "#/$defs/string"}
  additionalProperties: false
texts: {type: array, items: {$ref: "#/$defs/text"}}
