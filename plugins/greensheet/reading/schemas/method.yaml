# The life-cycle definitions of a standard.
lca:
  type: object
  required: [report_clause, functional_unit, boundary, stages, impacts]
  additionalProperties: false
  properties:
    report_clause: {$ref: "#/$defs/string"}
    sector: {$ref: "#/$defs/string", description: "Whose defaults for inputs it takes: a sector of the defaults' file, or other. Left out, its words and processes tell."}
    report_items:
      description: What that clause asks a report to hold. A record that lacks some draws a note.
      type: array
      items:
        type: string
        enum: [lca.report.number, lca.report.date, lca.report.author, lca.report.reviewer, lca.report.tool,
               lca.report.boundary, lca.report.allocation,
               producer.credit_code, producer.address, producer.site, producer.contact, model, description,
               parameters, indicators.*.base, lca.inventory, lca.inventory.*.source, lca.improvements, lca.attachments]
    functional_unit:
      type: object
      required: [clause, amount, text]
      additionalProperties: false
      properties:
        clause: {$ref: "#/$defs/string"}
        amount: {$ref: "#/$defs/string", description: "With its unit, as in 1 t."}
        text: {$ref: "#/$defs/text"}
    boundary: {$ref: "#/$defs/passage"}
    stages:
      description: In life-cycle order.
      type: object
      propertyNames: {$ref: "#/$defs/id"}
      additionalProperties:
        type: object
        required: [name]
        additionalProperties: false
        properties:
          name: {$ref: "#/$defs/text"}
          outside: {type: boolean, description: "Named by an indicator, but outside the system boundary."}
          needs_data: {type: boolean, description: "An inventory with nothing for this stage is no LCA. Left out, true only of a stage called production."}
    processes: {$ref: "#/$defs/names", description: Unit processes that are not options of a fact.}
    cutoffs:
      description: Shares, in %, under which a flow may be left out.
      type: object
      required: [clause, auxiliary]
      additionalProperties: false
      properties:
        clause: {$ref: "#/$defs/string"}
        auxiliary: {$ref: "#/$defs/number"}
        solid_waste: {$ref: "#/$defs/number"}
    whole_inventory:
      description: An inventory is no LCA unless it lists energy, and raw materials that weigh at least the functional unit.
      type: object
      required: [clause]
      additionalProperties: false
      properties:
        clause: {$ref: "#/$defs/string"}
        only_with_fuel: {description: The impact categories that need no result where a whole inventory has no fuel., type: array, items: {$ref: "#/$defs/string"}}
    data_age:
      description: Data this many years from the report year, or more, draws a note.
      type: object
      required: [clause, years]
      additionalProperties: false
      properties:
        clause: {$ref: "#/$defs/string"}
        years: {type: integer, minimum: 1}
    fossil_clause: {$ref: "#/$defs/string", description: Where fossil energy is classified without factors.}
    plausible:
      description: By substance (kg) or energy carrier (its own unit), the total per functional unit.
      type: object
      additionalProperties: {$ref: "#/$defs/pair"}
    notes: {$ref: "#/$defs/texts"}
    impacts:
      type: object
      propertyNames: {$ref: "#/$defs/id"}
      additionalProperties:
        type: object
        required: [name, unit, clause, factors]
        additionalProperties: false
        properties:
          name: {$ref: "#/$defs/text"}
          unit: {$ref: "#/$defs/string"}
          method: {$ref: "#/$defs/string"}
          clause: {$ref: "#/$defs/string"}
          to: {description: "The compartments that count. Left out, all do.", type: array, items: {$ref: "#/$defs/compartment"}}
          plausible: {$ref: "#/$defs/pair", description: "A total outside this range is in doubt. Left out, it follows from the substances' ranges."}
          typical:
            description: The range that products usually reach. The first that applies holds. An unverified footprint ranks no lower than its top.
            type: array
            items:
              type: object
              required: [low, high, source]
              additionalProperties: false
              properties:
                applies: {$ref: "#/$defs/expression"}
                low: {$ref: "#/$defs/expression"}
                high: {$ref: "#/$defs/expression"}
                source: {$ref: "#/$defs/text", description: What the two ends rest on.}
          of_inputs: {type: boolean, description: "The factors are all for resources that are used. Left out, only those named as a carrier or a default are."}
          factors: {description: "Per kg of each substance, or per one of an energy carrier's own unit.", type: object, additionalProperties: {$ref: "#/$defs/number"}}
