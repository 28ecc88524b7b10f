site_name: greensheet
# The Pages workflow gives the real address. The printed sheets need one for their QR code.
site_url: !ENV [GREENSHEET_SITE_URL, "https://example.org/"]
site_description: An example catalogue of green-design product assessments, and the guide to greensheet.

theme:
  name: material
  font: false
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      toggle: {icon: material/weather-night, name: Dark / 深色}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      toggle: {icon: material/weather-sunny, name: Light / 浅色}

nav:
  - index.md
  - Guide:
      - adding-a-product.md
      - excel.md
      - self-check.md
      - record-format.md
      - spellings.md
      - method.md
      - footprint.md
      - datasets.md
      - importing-datasets.md
      - register.md
      - works.md
      - confidential.md
      - publishing.md
      - branding.md
      - hosting.md
      - templates.md
      - upgrading.md
      - commands.md
      - data-api.md
      - adding-a-standard.md
      - performance.md
      - architecture.md

plugins:
  - greensheet:
      languages: [en, zh]
      submit_to: forms@example.org
      # `make site` sets this, where npm has fetched Pyodide.
      self_check: !ENV [GREENSHEET_SELF_CHECK, ""]

markdown_extensions:
  - attr_list
  - tables
  - toc: {permalink: true}
  - pymdownx.highlight
  - pymdownx.superfences
