title: greensheet record
type: object
required: [format, standard, name, producer, year]
additionalProperties: false
properties:
  format: {$ref: "#/$defs/format"}
  standard: {$ref: "#/$defs/string", description: The standard's file name without its ending.}
  example: {type: boolean, description: Invented data. It is marked as such wherever it is shown.}
  name: {$ref: "#/$defs/text", description: The product's name.}
  model: {$ref: "#/$defs/text", description: Model or grade.}
  description: {$ref: "#/$defs/text", description: What the product is and its main function.}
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
  producer:
    type: object
    required: [name]
    additionalProperties: false
    properties:
      name: {$ref: "#/$defs/text", description: The company's full name.}
      credit_code: {$ref: "#/$defs/string", description: "Unified social credit code, 18 characters."}
      address: {$ref: "#/$defs/text"}
      region: {$ref: "#/$defs/text"}
      site: {$ref: "#/$defs/text", description: Where the product is made.}
      contact:
        description: Never published on the site. Anyone who can read the repository can read it.
        type: [string, number, object]
        additionalProperties: {$ref: "#/$defs/string"}
  year: {$ref: "#/$defs/year", description: The report period.}
  base_year: {$ref: "#/$defs/year", description: "The base period. Left out, the year before."}
  facts: {type: object, description: They decide which rows apply. None has a default.}
  requirements: {type: object, additionalProperties: {$ref: "#/$defs/finding"}}
  indicators: {type: object, additionalProperties: {$ref: "#/$defs/entry"}}
  lca:
    type: object
    additionalProperties: false
    properties:
      report:
        type: object
        additionalProperties: false
        properties:
          number: {$ref: "#/$defs/string"}
          date: {$ref: "#/$defs/date"}
          author: {$ref: "#/$defs/text"}
          reviewer: {$ref: "#/$defs/text"}
          tool: {$ref: "#/$defs/text", description: The software and database used.}
          url: {$ref: "#/$defs/url"}
          boundary: {$ref: "#/$defs/text", description: What the study includes and leaves out.}
      inventory: {type: array, items: {$ref: "#/$defs/line"}}
      improvements: {$ref: "#/$defs/texts", description: The producer's own plan.}
      attachments: {$ref: "#/$defs/evidence"}
$defs:
  url: {type: string, description: "An http(s) address, or the path of a file in the catalogue."}
  quantity: {type: [number, string], description: "A number, with a unit if it differs. A bound such as \"<0.01\" goes in quotes."}
  met: {type: boolean, description: An assessor's finding. It never overrides a figure that a limit decides.}
  document:
    type: [string, number, object]
    additionalProperties: false
    properties: &document
      title: {$ref: "#/$defs/text"}
      url: {$ref: "#/$defs/url"}
    patternProperties: &languages
      "^[a-z]{2}(-[a-z0-9]+)*$": {$ref: "#/$defs/string"}
  evidence:
    description: A document's title, or its title and url, or a list of those.
    type: [string, number, object, array]
    additionalProperties: false
    properties: *document
    patternProperties: *languages
    items: {$ref: "#/$defs/document"}
  finding:
    type: object
    additionalProperties: false
    properties:
      met: {$ref: "#/$defs/met"}
      evidence: {$ref: "#/$defs/evidence"}
      note: {$ref: "#/$defs/text"}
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
      met: {$ref: "#/$defs/met"}
      evidence: {$ref: "#/$defs/evidence"}
      note: {$ref: "#/$defs/text"}
  line:
    description: One of uses, emits and waste, with its amount.
    type: object
    required: [stage, amount]
    additionalProperties: false
    properties:
      stage: {$ref: "#/$defs/string"}
      process: {$ref: "#/$defs/text", description: "The unit process: an id from the standard, or any name."}
      uses: {$ref: "#/$defs/text", description: "A material, an energy carrier or water."}
      emits: {$ref: "#/$defs/string", description: "A substance, by formula or by English or Chinese name."}
      waste: {$ref: "#/$defs/text", description: A solid waste.}
      amount: {$ref: "#/$defs/quantity", description: "Per functional unit, in kg unless a unit is given."}
      output: {$ref: "#/$defs/quantity", description: "The output that amount belongs to, when amount is a line's total."}
      to: {$ref: "#/$defs/compartment"}
      kind:
        description: What a uses line is.
        type: string
        enum: [raw, auxiliary, packaging, energy, water, transport]
        x-names: {raw: [原材料, 原料], auxiliary: [辅助材料, 辅料], packaging: [包装材料], energy: [能源], water: [水], transport: [运输]}
      dataset: {$ref: "#/$defs/string", description: The background dataset of a uses line.}
      toxic: {type: boolean, description: Toxic or hazardous. No cut-off applies to it.}
      data: {type: string, enum: [site, background], x-names: {site: [现场, 现场数据], background: [背景, 背景数据]}}
      source: {$ref: "#/$defs/text"}
      year: {$ref: "#/$defs/year"}
      content: {$ref: "#/$defs/text", description: A material's active content.}
      origin: {$ref: "#/$defs/text"}
      transport: {$ref: "#/$defs/text", description: "Mode and distance, as in rail 350 km."}
      treatment: {$ref: "#/$defs/text", description: "Treatment, reuse or destination."}
      note: {$ref: "#/$defs/text"}
