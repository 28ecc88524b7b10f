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
      - guide.md
      - Mills / 生产企业:
          - for-mills.md
          - filling-in.md
          - spellings.md
          - method.md
          - footprint.md
          - confidential.md
      - Editors / 编辑:
          - excel.md
          - corrections.md
          - adding-a-product.md
          - works.md
          - register.md
          - record-format.md
          - inventory.md
          - datasets.md
          - importing-datasets.md
          - commands.md
      - Publishers / 发布方:
          - publishing.md
          - configuration.md
          - branding.md
          - hosting.md
          - self-check.md
          - upgrading.md
      - Standards / 标准录入:
          - adding-a-standard.md
          - standard-format.md
      - Programmers / 开发者:
          - for-programmers.md
          - data-api.md
          - templates.md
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
