# The plain keys are added from their declarations (model/keys.py). Naming one here is optional: it
# gives the key a place in the YAML that greensheet writes, or another description for editors.
title: greensheet record
type: object
required: [format, standard, name, producer, year]
additionalProperties: false
properties:
  format: {$ref: "#/$defs/format"}
  standard: {$ref: "#/$defs/string", description: The standard's file name without its ending.}
  works: {$ref: "#/$defs/record_id", description: "The file in content/works/, without its ending, that holds what this site's products share."}
  example: {description: Invented data. It is marked as such wherever it is shown.}
  name: {description: The product's name.}
  model: {description: Model or grade.}
  description: {description: What the product is and its main function.}
  parameters:
    description: Main technical parameters.
    type: array
    items:
      type: object
      required: [name, value]
      additionalProperties: false
      properties:
        name: {$ref: "#/$defs/text"}
        value: {$ref: "#/$defs/text"}
  producer: {}
  year: {description: The report period.}
  base_year: {description: "The base period. Left out, the year before."}
  base_product: {description: "A product of equivalent function, if the base figures are of it and not of the base year."}
  assessment: {description: "The body that checked this record. Without it, or if it is the producer, the record is self-declared."}
  replaces: {description: The id of the record of the same product that this one follows.}
  former_ids: {description: Their addresses lead to this record.}
  withdrawn: {description: "The record keeps its address and data, and says that it no longer stands."}
  confirmed:
    description: By the subject of a doubt (a row's or a fact's id, name, dates or inventory), why the data is right after all. The reason is published, unless the data is confidential.
    type: object
    additionalProperties: {$ref: "#/$defs/text", x-dash: blank}
  confidential: {}
  facts: {type: object, description: They decide which rows apply. None has a default.}
  requirements: {type: object, additionalProperties: {$ref: "#/$defs/finding"}}
  indicators: {type: object, additionalProperties: {$ref: "#/$defs/entry"}}
  lca:
    type: object
    additionalProperties: false
    properties:
      report: {}
      results: {$ref: "#/$defs/results"}
      inventory: {type: array, items: {$ref: "#/$defs/line"}}
      improvements: {$ref: "#/$defs/texts", description: The producer's own plan.}
      attachments: {$ref: "#/$defs/attachments"}
$defs:
  yes_no: {type: boolean}
  website: {type: string, x-dash: blank}
  period: {$ref: "#/$defs/string", x-dash: blank}
  credit_code: {$ref: "#/$defs/string", x-dash: blank}
  report_number: {$ref: "#/$defs/string"}
  contact: {type: [string, number, object], additionalProperties: {$ref: "#/$defs/string"}}
  record_id: {$ref: "#/$defs/string", x-dash: blank}
  record_ids: {type: array, items: {$ref: "#/$defs/record_id"}}
  names: {type: array, items: {$ref: "#/$defs/text", x-dash: blank}}
  withheld: {type: array, items: {type: string, enum: [inventory, inputs, files]}}
  url: {type: string, description: "An http(s) address, or the path of a file in the catalogue."}
  quantity: {type: [number, string], description: "A number, with a unit if it differs. A bound such as \"<0.01\" goes in quotes."}
  met: {type: boolean, description: A finding. It never overrides a figure that a limit decides.}
  document:
    type: [string, number, object]
    additionalProperties: false
    properties: &document
      title: {$ref: "#/$defs/text"}
      url: {$ref: "#/$defs/url"}
      valid_until: {$ref: "#/$defs/date", description: Evidence that runs out before the end of the report year does not count.}
    patternProperties: &languages
      "^[a-z]{2}(-[a-z0-9]+)*$": {$ref: "#/$defs/string"}
  evidence:
    description: A document's title, or its title and url, or a list of those.
    type: [string, number, object, array]
    additionalProperties: false
    properties: *document
    patternProperties: *languages
    items: {$ref: "#/$defs/document"}
  attachment:
    type: [string, number, object]
    additionalProperties: false
    properties: &attachment
      title: {$ref: "#/$defs/text"}
      kind: {$ref: "#/$defs/attachment_kind"}
      url: {$ref: "#/$defs/url"}
      valid_until: {$ref: "#/$defs/date"}
    patternProperties: *languages
  attachments:
    description: The documents that go with the report, each a title or its title, kind and url.
    type: [string, number, object, array]
    additionalProperties: false
    properties: *attachment
    patternProperties: *languages
    items: {$ref: "#/$defs/attachment"}
  attachment_kind: {type: string, description: Which of the attachments that the standard asks for this is.}
  finding:
    type: object
    additionalProperties: false
    properties:
      met: {$ref: "#/$defs/met"}
      evidence: {$ref: "#/$defs/evidence"}
      note: {$ref: "#/$defs/text"}
  not_used: {$ref: "#/$defs/text", x-dash: blank, description: Why the works uses none of what this row measures. It needs evidence.}
  samples: {type: array, items: {$ref: "#/$defs/quantity"}}
  energy:
    description: One amount, or a list of energy carriers.
    type: [number, string, array]
    items:
      type: object
      required: [carrier, amount]
      additionalProperties: false
      properties:
        carrier: {$ref: "#/$defs/string"}
        amount: {$ref: "#/$defs/quantity", description: "With its unit, as in 1200 MWh."}
        coefficient: {$ref: "#/$defs/quantity", description: "Replaces the shipped one, as in 0.0857 kgce/t."}
  inputs: {type: object, additionalProperties: {$ref: "#/$defs/energy"}}
  entry:
    type: object
    additionalProperties: false
    properties:
      value: {$ref: "#/$defs/quantity"}
      samples: {$ref: "#/$defs/samples"}
      inputs: {$ref: "#/$defs/inputs"}
      base:
        description: The base year's figure.
        type: object
        additionalProperties: false
        properties:
          value: {$ref: "#/$defs/quantity"}
          samples: {$ref: "#/$defs/samples"}
          inputs: {$ref: "#/$defs/inputs"}
      parts: {type: object, additionalProperties: {$ref: "#/$defs/quantity"}}
      not_used: {$ref: "#/$defs/not_used"}
      met: {$ref: "#/$defs/met"}
      evidence: {$ref: "#/$defs/evidence"}
      note: {$ref: "#/$defs/text"}
