# api/plain_keys.py adds a product's plain keys and requires all its fields. The entries of
# products.json take the product's fields that api/listing.py names.
$schema: https://json-schema.org/draft/2020-12/schema
title: greensheet data API, version 1
description: Later releases may add fields. None is removed or changes its type.
anyOf:
  - $ref: "#/$defs/product"
  - $ref: "#/$defs/products"
  - $ref: "#/$defs/standard"
  - $ref: "#/$defs/check"
$defs:
  string: &string {type: string}
  boolean: &boolean {type: boolean}
  integer: &integer {type: integer}
  stringOrNull: &stringOrNull {type: [string, "null"]}
  integerOrNull: {type: [integer, "null"]}
  link: &link {type: string, description: "A web address, or a published file's path from the site's root."}
  linkOrNull: &linkOrNull {<<: [*stringOrNull, *link]}
  periodOrNull: {type: [object, "null"], required: [first, last], properties: {first: *integer, last: *integer}}
  numberOrNull: &numberOrNull {type: [number, "null"]}
  booleanOrNull: &booleanOrNull {type: [boolean, "null"]}
  flag: &flag {description: Left out where it is false., const: true}
  status: &status {enum: [pass, fail, undecided, missing, not_applicable]}
  strings: &strings {type: array, items: *string}
  withheld: {type: array, items: {enum: [inventory, inputs, files]}, description: What the site leaves out. The fields that would hold it are empty.}
  numbers: &numbers {type: object, additionalProperties: {type: number}}
  text: &text
    description: By language code.
    type: object
    required: [en, zh]
    additionalProperties: *string
  textOrNull: &textOrNull {<<: *text, type: [object, "null"]}
  texts: &texts {type: array, items: *text}
  names: &names {type: object, additionalProperties: *text}
  licence: &licence
    description: That of the catalogue's data. Null where it states none.
    type: [object, "null"]
    required: [name, url]
    properties: {name: *string, url: *stringOrNull}
  passage: &passage
    type: object
    required: [clause, text]
    properties: {clause: *string, text: *text}

  products:
    description: products.json
    type: object
    required: [format, built, licence, standards, products]
    properties:
      format: {const: 1}
      built: {<<: *string, description: The day of the build.}
      licence: *licence
      standards: *strings
      products:
        type: array
        items:
          type: object
          required: [impacts, inputs_not_covered, url]
          properties:
            inputs_not_covered: *integer
            url: {<<: *string, description: "The product's page. Where the site has no site_url, a path from the site's root."}
            impacts:
              type: object
              additionalProperties:
                type: object
                required: [range, own_range, typical, declared_as, total, display, unit, inputs_not_covered, declared, is_declared, coverage, energy_covered, transport_covered, in_doubt]
                properties: &total
                  range: &impactRange
                    description: What readers are shown and products rank by, per functional unit. Unless it is verified, it reaches the typical top. Null means no result.
                    type: [object, "null"]
                    required: [low, high, declared, display]
                    properties:
                      low: {type: number}
                      high: {<<: *numberOrNull, description: "Null where too little is known to set one. Rank by this, with nulls last."}
                      declared: {<<: *boolean, description: Both ends are the result of a linked outside report.}
                      display: {<<: *text, description: "The range in words, rounded and with no unit."}
                  own_range: {<<: *impactRange, description: "The record's declared result, or its total with estimates for the inputs that have no data. Null means no result."}
                  typical:
                    description: The range that products with the same facts usually reach. Null where the standard gives none.
                    type: [object, "null"]
                    required: [low, high]
                    properties: {low: {type: number}, high: {type: number}}
                  declared_as:
                    description: A declared result in a unit that does not convert. It is in no total or range.
                    type: [object, "null"]
                    required: [amount, unit]
                    properties: {amount: {type: number}, unit: *string}
                  total: {<<: *numberOrNull, description: "What the record itself counts, per functional unit. Null means no data."}
                  display: *stringOrNull
                  unit: *string
                  inputs_not_covered: {<<: *integer, description: Input lines with no background data for this category.}
                  declared: {<<: *numberOrNull, description: The result of an outside report.}
                  is_declared: {<<: *boolean, description: "Nothing is computed, so the total is the declared result."}
                  coverage: {<<: *numberOrNull, description: "The share of the inputs' mass that has background data, from 0 to 1."}
                  energy_covered: {<<: *booleanOrNull, description: Null where the inventory has no energy.}
                  transport_covered: {<<: *booleanOrNull, description: Null where the inventory has no transport.}
                  in_doubt: *boolean

  product:
    description: products/ID.json
    type: object
    properties:
      id: *string
      standard: *string
      verdict: {enum: [conforms, incomplete, fails]}
      producer: {properties: {id: *string}}
      routes: *strings
      report:
        properties:
          lacks: {<<: *strings, description: "Which of number, date and inventory are absent."}
          needs: {<<: *strings, description: All that it needs before it counts as an LCA.}
          absent_items: {<<: *strings, description: "What its standard asks a report to hold and it lacks, as a record's keys. These decide no verdict."}
      facts: {type: object, additionalProperties: {type: [boolean, string, number, array]}}
      parameters:
        type: array
        items: {type: object, required: [name, value], properties: {name: *text, value: *text}}
      open_doubts: *integer
      confirmed_doubts: {<<: *integer, description: The doubts that a reason in the record has closed.}
      valid_until: {<<: *stringOrNull, description: "The last day on which the record stands, even if it is self-declared."}
      revision: {<<: *string, description: "A digest of the record, its works file, its standard and its datasets."}
      standard_ended: {<<: *boolean, description: The standard's last day in force has passed.}
      licence: *licence
      standing: {enum: [current, replaced, expired, withdrawn]}
      assessment: {description: "Who checked the record. Null means that it is self-declared, as it is where the producer names itself."}
      verified: {description: "Who verified the footprint. Null means nobody, as it is where the producer names itself.", properties: {url: *linkOrNull}}
      withdrawn: {properties: {date: *stringOrNull, reason: *textOrNull}}
      replaced_by: *stringOrNull
      works: {<<: *stringOrNull, description: The id of its works file.}
      also_assessed: {<<: *strings, description: The ids of this product's current records under other standards.}
      level: {<<: *stringOrNull, description: The best level that every binding row reaches.}
      datasets: {<<: *strings, description: The background datasets that its totals use.}
      base_year: *integer
      base_product: {<<: *textOrNull, description: "The product that the base figures are of, if they are not of the base year."}
      attachments: &documents
        type: array
        items:
          type: object
          required: [title, url, file]
          properties:
            title: *text
            url: *stringOrNull
            file: {<<: *stringOrNull, description: Published under files/.}
            valid_until: *string
            kind: {<<: *string, description: Which of its standard's attachments it is.}
      inventory:
        description: Amounts are per functional unit. A field that a line lacks is left out.
        type: array
        items:
          type: object
          required: [stage, kind, name, amount, unit, kg]
          properties:
            stage: *string
            kind: {enum: [raw, auxiliary, packaging, energy, water, transport, emission, waste]}
            name: *text
            amount: {type: number}
            unit: *string
            kg: {<<: *numberOrNull, description: Null where the amount is not a mass.}
            process: *text
            substance: *string
            to: *string
            dataset: *string
            factor: {<<: *string, description: "The supplier's own figure, with its unit."}
            default: {<<: *string, description: The id of the default that its name matches.}
            source: *text
            legs:
              type: array
              items: {type: object, required: [dataset, km], properties: {dataset: *string, km: {type: number}}}
      requirements:
        type: object
        additionalProperties:
          type: object
          required: [status, attested, advisory, lacks, evidence]
          properties: &row
            status: *status
            in_doubt: *flag
            spare: {<<: *flag, description: "Other rows of its group stand in for it, so it does not count."}
            not_used: {<<: *text, description: Why the works has nothing for this row to measure.}
            attested: {<<: *boolean, description: "A finding decided it, not a figure."}
            advisory: *boolean
            lacks: {enum: [figure, finding, evidence, coefficient, null]}
            evidence: *documents
      indicators:
        type: object
        additionalProperties:
          type: object
          required: [status, attested, advisory, lacks, evidence, value, range, display, unit, min, max, limit, better, margin, base, level]
          properties:
            <<:
              - *row
              - &limit
                min: *numberOrNull
                max: *numberOrNull
                limit: *stringOrNull
                above: {<<: *flag, description: The figure may not equal min.}
                below: {<<: *flag, description: The figure may not equal max.}
                not_detected: {<<: *flag, description: The limit is that nothing is detected.}
              - &figure
                value: {<<: *numberOrNull, description: "Null when there is no figure, or it is a bound."}
                range:
                  description: What a bound allows. A null end is open.
                  type: [object, "null"]
                  required: [low, high]
                  properties: {low: *numberOrNull, high: *numberOrNull}
                display: {<<: *stringOrNull, description: The figure rounded so that it agrees with its status.}
                unit: *stringOrNull
            level: {<<: *stringOrNull, description: The best level that the row reaches.}
            levels:
              description: The limit at each level, best first.
              type: object
              additionalProperties: {type: object, required: [min, max, limit], properties: *limit}
            parts:
              description: The parts that the record gives.
              type: object
              additionalProperties:
                type: object
                required: [status, value, range, display, unit, min, max, limit]
                properties: {<<: [*limit, *figure], status: *status}
            excluded:
              description: The figure that the record gives for a row that its facts exclude. It is not judged.
              type: object
              required: [value, display]
              properties: {value: *numberOrNull, display: *string}
            samples_beyond: {<<: *integer, description: How many single samples break the limit. Left out where none does.}
            better: {enum: [lower, higher, null]}
            margin: {<<: *numberOrNull, description: Negative beyond the limit.}
            base:
              type: [object, "null"]
              required: [value, display, trend]
              properties:
                value: *numberOrNull
                display: *string
                trend: {enum: [better, worse, unchanged, within_range, unknown]}
      impacts:
        type: object
        additionalProperties:
          type: object
          required: [range, own_range, typical, declared_as, total, display, unit, inputs_not_covered, declared, is_declared, coverage, energy_covered, transport_covered, in_doubt, by_stage, by_source, basis, figure, estimates, narrowing, open_because]
          properties:
            <<: *total
            figure: {<<: *textOrNull, description: "The range in words, rounded and with its unit."}
            estimates:
              description: What the own range adds to the total, largest first.
              type: array
              items:
                type: object
                required: [name, low, high, default]
                properties: {name: *text, low: {type: number}, high: *numberOrNull, default: *stringOrNull}
            narrowing: {<<: *texts, description: Up to three inputs whose own data would narrow the range most.}
            open_because: {<<: *strings, description: Why the own range has no upper end.}
            by_stage: *numbers
            by_source: *numbers
            basis: {<<: *text, description: "What the total covers, or that it is declared, in words."}
      uncharacterised:
        type: array
        items:
          type: object
          required: [substance, name, to, kg, reason]
          properties: {substance: *string, name: *text, to: *string, kg: {type: number}, reason: {enum: [no_factor, compartment, biogenic]}}
      not_covered: {<<: *texts, description: Inputs with no background dataset.}
      fossil_kgce: *numberOrNull
      doubts:
        description: Open ones first.
        type: array
        items:
          type: object
          required: [subject, code, message, confirmed, impossible]
          properties:
            subject: {<<: *string, description: "A row's id, a fact's id, name, dates or inventory."}
            code: *string
            message: *text
            confirmed: {<<: *textOrNull, description: Why the data is right after all. Null while the doubt is open.}
            impossible: {<<: *boolean, description: No reason can close it.}
      untested:
        description: The binding rows that are said not to be used, or that pass with some of their parts not measured.
        type: array
        items:
          type: object
          required: [row, reason]
          properties: {row: *string, reason: {enum: [not_used, parts]}, measured: *integer, parts: *integer}
      next_level:
        description: The level above the product's, and the rows that fall short of it.
        type: [object, "null"]
        required: [level, rows]
        properties: {level: *string, rows: *strings}
      alternatives:
        type: object
        additionalProperties:
          type: object
          required: [status, rows, needed, passed, level]
          properties: {status: *status, rows: *strings, needed: *integer, passed: *integer, level: *stringOrNull}

  standard:
    description: standards/ID.json
    type: object
    required: [format, id, name, title, number, issuer, issued, effective, scope, notes, samples, facts, routes, groups, requirements, indicators, functional_unit, stages, impacts, successor, ends, badge, levels, alternatives]
    properties:
      format: {const: 1}
      id: *string
      name: *text
      title: *text
      number: *stringOrNull
      issuer: *textOrNull
      issued: *stringOrNull
      effective: *stringOrNull
      scope: *passage
      notes: *texts
      successor: {<<: *textOrNull, description: A standard's id or name.}
      ends: {<<: *stringOrNull, description: Its last day in force.}
      badge: *textOrNull
      attachments: {<<: *names, description: Those that a report must have.}
      levels: {<<: *names, description: Best first.}
      alternatives:
        type: object
        additionalProperties:
          type: object
          required: [name, clause, rows, at_least, text]
          properties:
            name: *text
            clause: *string
            rows: *strings
            at_least: {<<: *numberOrNull, description: Null when it depends on the facts or the year.}
            text: *text
      samples: {enum: [mean, worst, null]}
      facts:
        type: object
        additionalProperties:
          type: object
          required: [type, name, unit, options]
          properties: {type: {enum: [boolean, choice, list, number]}, name: *text, unit: *stringOrNull, options: *names}
      routes: *names
      groups: *names
      requirements:
        type: object
        additionalProperties:
          type: object
          required: [name, clause, text, advisory, applies]
          properties: {name: *text, clause: *string, text: *text, advisory: *boolean, applies: *text}
      indicators:
        type: object
        additionalProperties:
          type: object
          required: [name, group, stage, clause, unit, basis, advisory, method, evidence, notes, cases, parts, parts_need_finding]
          properties:
            name: *text
            group: *string
            stage: *stringOrNull
            clause: *string
            unit: *stringOrNull
            basis: {<<: *stringOrNull, description: "Rows of different standards are comparable if id, unit and basis agree."}
            advisory: *boolean
            method: *textOrNull
            evidence: *text
            notes: *texts
            cases:
              type: array
              items:
                type: object
                required: [kind, applies, text, min, max, above, below, not_detected, levels, footnotes]
                properties:
                  <<: &rule
                    text: *text
                    min: {<<: *numberOrNull, description: Null also when it depends on the facts.}
                    max: {<<: *numberOrNull, description: Null also when it depends on the facts.}
                    above: *boolean
                    below: *boolean
                    not_detected: *boolean
                    levels:
                      type: object
                      additionalProperties: {type: object, required: [min, max], properties: {min: *numberOrNull, max: *numberOrNull}}
                  kind: {enum: [limit, attested, no_limit, parts]}
                  applies: *text
                  footnotes: {type: array, items: *passage}
            parts_need_finding: {<<: *boolean, description: A finding says which of its parts must be measured.}
            parts:
              type: object
              additionalProperties:
                type: object
                required: [name, clause, unit, text, min, max, above, below, not_detected, levels]
                properties: {<<: *rule, name: *text, clause: *string, unit: *stringOrNull}
      functional_unit:
        description: Null where the standard asks for no LCA.
        type: [object, "null"]
        required: [amount, unit, text]
        properties: {amount: {type: number}, unit: *string, text: *text}
      stages: *names
      impacts:
        type: object
        additionalProperties:
          type: object
          required: [name, unit, clause, to, factors]
          properties: {name: *text, unit: *string, clause: *string, to: *strings, factors: *numbers}

  check:
    description: What `greensheet check --format json` prints.
    type: object
    required: [format, products, problems]
    properties:
      format: {const: 1}
      products: {type: array, items: {$ref: "#/$defs/product"}}
      problems:
        type: array
        items:
          type: object
          required: [file, line, column, sheet, cell, severity, code, message]
          properties:
            file: *string
            line: *integer
            column: *integer
            sheet: *stringOrNull
            cell: *stringOrNull
            severity: {enum: [error, warning, note]}
            code: *string
            message: *string
