# The results of an EPD that a dataset keeps under `impacts`, by the id of their impact category.
# A result is known by its id in the ILCD+EPD format, or else by a pattern for its folded name.
# Where two are of one category, the one listed first is taken. `unit` is that of its ids,
# and serves a result that is known by name if the file gives none.
- category: climate_change  # EN 15804+A2, with EF 3.0 and 3.1
  unit: kg CO2 eq
  ids: [6a37f984-a4b3-458a-a20a-64418c145fa2, a7ea142a-9749-11ed-a8fc-0242ac120002]
  name: \b(gwp|climate change)\W*tot(al)?\b
- category: climate_change  # EN 15804+A1
  unit: kg CO2 eq
  ids: [77e416eb-a363-4258-a04e-171d843a6460]
  name: (^|\()gwp(\W?100a?)?\)?$|^(climate change|global warming( potential)?)$
- category: acidification
  unit: kg SO2 eq
  ids: [b4274add-93b7-4905-a5e4-2e878c4e4216]
- category: acidification
  unit: mol H+ eq
  ids: [b5c611c6-def3-11e6-bf01-fe55135034f3]
  name: (^|\()ap\)?$|^acidification
- category: eutrophication
  unit: kg PO4 eq
  ids: [f58827d0-b407-4ec6-be75-8b69efb98a0f]
  name: (^|\()ep\)?$|^eutrophication( potential)?$
- category: eutrophication_freshwater
  unit: kg P eq
  ids: [b53ec18f-7377-4ad3-86eb-cc3f4f276b2b]
  name: \b(ep|eutrophication)\b.*\bfreshwater
- category: eutrophication_marine
  unit: kg N eq
  ids: [b5c619fa-def3-11e6-bf01-fe55135034f3]
  name: \b(ep|eutrophication)\b.*\bmarine
- category: eutrophication_terrestrial
  unit: mol N eq
  ids: [b5c614d2-def3-11e6-bf01-fe55135034f3]
  name: \b(ep|eutrophication)\b.*\bterrestrial
