title: greensheet standard
type: object
required: [format, name, title, scope, verdict_clause, groups, indicators]
additionalProperties: false
properties:
  format: {$ref: "#/$defs/format"}
  name: {$ref: "#/$defs/text", description: "A short name, for lists and column heads."}
  title: {$ref: "#/$defs/text", description: The full title.}
  number: {$ref: "#/$defs/string", description: Leave out what is not known.}
  issuer: {$ref: "#/$defs/text"}
  issued: {$ref: "#/$defs/date"}
  effective: {$ref: "#/$defs/date"}
  ends: {$ref: "#/$defs/date", description: Its last day in force.}
  successor: {$ref: "#/$defs/text", description: "The standard that replaces it: an id in this catalogue, or a name."}
  badge: {$ref: "#/$defs/text", description: "What a product's badge calls it. Left out, its number or name."}
  designation: {$ref: "#/$defs/text", description: "What a product that conforms is called, with no article."}
  search_words:
    description: Groups of words that mean one thing. A product that has any word of a group is found by all.
    type: array
    items: {$ref: "#/$defs/words"}
  attachments: {$ref: "#/$defs/names", description: "Those that a report must have. A record's attachment says which it is."}
  equivalent_base: {$ref: "#/$defs/string", description: The clause that allows an equivalent product in place of the base year.}
  checks:
    description: The stricter general checks that its records get. A new file lists them all.
    type: array
    items: {type: string, enum: [impossible, evidence_titles, limits_as_results]}
  scope: {$ref: "#/$defs/passage"}
  verdict_clause: {$ref: "#/$defs/string", description: The clause that says when a product conforms.}
  notes: {$ref: "#/$defs/texts", description: Readings that concern the whole standard.}
  samples:
    description: How several samples become one figure. Left out, a record gives one value.
    type: object
    required: [rule, clause]
    additionalProperties: false
    properties:
      rule: {type: string, enum: [mean, worst]}
      clause: {$ref: "#/$defs/string"}
  facts:
    description: What a record must say about its product, in the order in which it is asked.
    type: object
    propertyNames: {$ref: "#/$defs/id"}
    additionalProperties: {$ref: "#/$defs/fact"}
  constraints:
    description: Conditions that the facts of a valid record meet.
    $ref: "#/$defs/conditions"
  expectations:
    description: Conditions that the facts of a real product nearly always meet. Breaking one raises a doubt.
    $ref: "#/$defs/conditions"
  routes:
    description: Named production routes, by which readers filter products.
    type: object
    propertyNames: {$ref: "#/$defs/id"}
    additionalProperties:
      type: object
      required: [name, when]
      additionalProperties: false
      properties:
        name: {$ref: "#/$defs/text"}
        when: {$ref: "#/$defs/expression"}
  groups: {$ref: "#/$defs/names", description: The attributes under which indicators are listed.}
  levels: {$ref: "#/$defs/names", description: "Grades or stars, best first. The last is what conforming takes."}
  carriers: {description: The energy carriers that its form offers., type: array, items: {$ref: "#/$defs/string"}}
  requirements:
    type: object
    propertyNames: {$ref: "#/$defs/id"}
    additionalProperties:
      type: object
      required: [clause, name, text]
      additionalProperties: false
      properties:
        clause: {$ref: "#/$defs/string"}
        name: {$ref: "#/$defs/text"}
        text: {$ref: "#/$defs/text"}
        applies: {$ref: "#/$defs/expression"}
        advisory: {type: boolean, description: An advisory row never decides a verdict.}
        notes: {$ref: "#/$defs/texts"}
  formulas:
    type: object
    propertyNames: {$ref: "#/$defs/id"}
    additionalProperties: {$ref: "#/$defs/formula"}
  footnotes:
    type: object
    additionalProperties: {$ref: "#/$defs/passage"}
  indicators:
    type: object
    propertyNames: {$ref: "#/$defs/id"}
    additionalProperties: {$ref: "#/$defs/indicator"}
  alternatives:
    description: Groups of indicators of which only some must pass.
    type: object
    propertyNames: {$ref: "#/$defs/id"}
    additionalProperties:
      type: object
      required: [name, clause, rows, at_least]
      additionalProperties: false
      properties:
        name: {$ref: "#/$defs/text"}
        clause: {$ref: "#/$defs/string"}
        rows: {type: array, items: {$ref: "#/$defs/string"}}
        at_least: {$ref: "#/$defs/expression", description: How many of the rows must pass.}
  lca: {$ref: "#/$defs/lca"}
$defs:
  id: {type: string, pattern: "^[a-z][a-z0-9_]*$"}
  expression: {type: [string, number]}
  limit:
    description: "A number or an expression, or one for each level."
    type: [string, number, object]
    additionalProperties: {$ref: "#/$defs/expression"}
  words: {type: array, items: {$ref: "#/$defs/string"}}
  conditions:
    type: array
    items:
      type: object
      required: [must, fact, clause, message]
      additionalProperties: false
      properties:
        must: {$ref: "#/$defs/expression"}
        fact: {$ref: "#/$defs/string", description: The fact at which it is reported.}
        clause: {$ref: "#/$defs/string"}
        message: {$ref: "#/$defs/text", description: What is wrong and what to do.}
        unless_uses:
          description: For an expectation. There is no doubt if an inventory input's name has one of these words, or if its inputs of one default come to enough.
          type: [array, object]
          items: {$ref: "#/$defs/string"}
          required: [default]
          additionalProperties: false
          properties:
            default: {$ref: "#/$defs/id", description: "The id of a default for inputs, such as electricity."}
            at_least: {$ref: "#/$defs/number", description: "Per functional unit, in the default's unit."}
        if_uses:
          description: For an expectation. It holds only for a record whose inventory has this material.
          type: object
          required: [words]
          additionalProperties: false
          properties:
            words: {$ref: "#/$defs/words", description: An input's name has one of these.}
            but_not: {$ref: "#/$defs/words", description: And none of these.}
            at_least: {$ref: "#/$defs/number", description: The kg per functional unit that such inputs come to.}
  names:
    type: object
    propertyNames: {$ref: "#/$defs/id"}
    additionalProperties: {$ref: "#/$defs/text"}
  pair: {description: Lowest and highest., type: array, minItems: 2, maxItems: 2, items: {$ref: "#/$defs/number"}}
  passage:
    type: object
    required: [clause, text]
    additionalProperties: false
    properties:
      clause: {$ref: "#/$defs/string"}
      text: {$ref: "#/$defs/text"}
  fact:
    type: object
    required: [type, name]
    additionalProperties: false
    properties:
      type: {type: string, enum: [boolean, choice, list, number]}
      name: {$ref: "#/$defs/text"}
      help: {$ref: "#/$defs/text", description: How to answer it. The form and the blank record show this.}
      when: {$ref: "#/$defs/expression", description: "Asked only when this holds. It may use earlier facts."}
      per_works: &per-works {type: boolean, description: "It describes the works and not the product, so the products of one site share it."}
      optional: {type: boolean, description: "A record may leave it out. Only routes and expectations may name it."}
      options:
        description: For a choice or a list. Each option of a list is a name in expressions.
        type: object
        additionalProperties: {$ref: "#/$defs/text"}
      words:
        description: Has no effect. Judge a route with an expectation's if_uses.
        type: object
        additionalProperties: {$ref: "#/$defs/words"}
      unit: {$ref: "#/$defs/string"}
      min: {$ref: "#/$defs/number"}
      max: {$ref: "#/$defs/number"}
      plausible: {$ref: "#/$defs/pair", description: A number outside this range is in doubt if a common confusion explains it.}
      may_be_zero: {type: boolean, description: "Zero is plausible too, though outside that range."}
  formula:
    type: object
    required: [clause, expression, inputs]
    additionalProperties: false
    properties:
      clause: {$ref: "#/$defs/string"}
      expression: {$ref: "#/$defs/expression", description: Its result is converted to the indicator's unit.}
      inputs:
        type: object
        propertyNames: {$ref: "#/$defs/id"}
        additionalProperties:
          type: object
          required: [name]
          additionalProperties: false
          properties:
            name: {$ref: "#/$defs/text"}
            unit: {$ref: "#/$defs/string", description: "Left out, it is the indicator's unit."}
            carriers: {type: boolean, description: May be given as a list of energy carriers.}
            yearly: {type: boolean, description: It is a year's total.}
            fixed: {type: boolean, description: Never proposed as the thing to change.}
  case:
    description: A limit (min or above, max or below, or not_detected), or attested, or no_limit.
    type: object
    additionalProperties: false
    properties:
      applies: {$ref: "#/$defs/expression", description: "Left out, the case always applies."}
      min: {$ref: "#/$defs/limit"}
      max: {$ref: "#/$defs/limit"}
      above: {$ref: "#/$defs/limit", description: "As min, but the end itself fails."}
      below: {$ref: "#/$defs/limit", description: "As max, but the end itself fails."}
      not_detected: {type: boolean, description: Met by a result below its detection limit.}
      attested: {$ref: "#/$defs/text", description: What an assessor must find.}
      reference: {$ref: "#/$defs/number", description: "With attested. A finding of met beside a worse figure is in doubt."}
      no_limit: {$ref: "#/$defs/text", description: Why the standard cannot decide this case.}
      footnotes: {type: array, items: {$ref: "#/$defs/string"}}
  part:
    type: object
    required: [name]
    additionalProperties: false
    properties:
      name: {$ref: "#/$defs/text"}
      clause: {$ref: "#/$defs/string", description: "Where its limit is set. Left out, the row's clause."}
      unit: {$ref: "#/$defs/string", description: "Left out, it takes a plain number, as pH does."}
      min: {$ref: "#/$defs/limit"}
      max: {$ref: "#/$defs/limit"}
      above: {$ref: "#/$defs/limit", description: "As min, but the end itself fails."}
      below: {$ref: "#/$defs/limit", description: "As max, but the end itself fails."}
      not_detected: {type: boolean, description: Met by a result below its detection limit.}
      scale: {$ref: "#/$defs/pair", description: The figure is a grade on this scale.}
      half_grades: {type: boolean, description: "The scale has half grades, such as 3-4."}
      signed: {type: boolean, description: The figure may be below zero.}
      share: {type: boolean, description: "The figure is part of a whole, so at most 100 %. True for % and ppm unless said."}
      plausible: {$ref: "#/$defs/pair", description: A figure outside this range is in doubt if a common confusion explains it.}
      may_be_zero: {type: boolean, description: "Zero is plausible too, though outside that range."}
  indicator:
    type: object
    required: [name, group, clause, evidence]
    additionalProperties: false
    properties:
      name: {$ref: "#/$defs/text"}
      group: {$ref: "#/$defs/string"}
      stage: {$ref: "#/$defs/string"}
      clause: {$ref: "#/$defs/string"}
      unit: {$ref: "#/$defs/string", description: A row with no unit takes no figure.}
      method: {$ref: "#/$defs/text", description: The test or calculation method.}
      evidence: {$ref: "#/$defs/text", description: The evidence that the standard asks for.}
      formula: {$ref: "#/$defs/string"}
      footnotes: {type: array, items: {$ref: "#/$defs/string"}}
      notes: {$ref: "#/$defs/texts", description: How an unclear row is read.}
      advisory: {type: boolean}
      scale: {$ref: "#/$defs/pair", description: The figure is a grade on this scale.}
      half_grades: {type: boolean, description: "The scale has half grades, such as 3-4."}
      signed: {type: boolean, description: The figure may be below zero.}
      share: {type: boolean, description: "The figure is part of a whole, so at most 100 %. True for % and ppm unless said."}
      better: {type: string, enum: [lower, higher], description: For cases with no limit to show the direction.}
      plausible: {$ref: "#/$defs/pair", description: A figure outside this range is in doubt if a common confusion explains it.}
      may_be_zero: {type: boolean, description: "Zero is plausible too, though outside that range."}
      per_works: *per-works
      may_be_unused: {type: boolean, description: "A works may use none of what the row measures, and say `not_used`."}
      used_when: {$ref: "#/$defs/expression", description: "Facts that imply the use, so that `not_used` does not count."}
      footprint: {$ref: "#/$defs/string", description: "The impact category of which the figure is the product's total."}
      materials: {$ref: "#/$defs/words", description: "`not_used` is in doubt if an inventory input's name has one of these words."}
      inventory: {type: string, enum: [water, energy], description: "For a whole-works row, the inventory lines whose sum measures the same thing."}
      basis: {$ref: "#/$defs/string", description: "Rows of different standards are ranked together only if id, unit and basis agree."}
      parts:
        description: "A limit for each of several substances. Any part beyond its limit fails the row."
        type: object
        propertyNames: {$ref: "#/$defs/id"}
        additionalProperties: {$ref: "#/$defs/part"}
      parts_need_finding: {type: boolean, description: "A record gives only some parts, and `met` says that they are enough."}
      cases: {type: array, minItems: 1, items: {$ref: "#/$defs/case"}}
