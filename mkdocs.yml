site_name: greensheet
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

plugins:
  - greensheet:
      languages: [en, zh]

markdown_extensions:
  - tables
  - toc: {permalink: true}
  - pymdownx.highlight: {use_pygments: false}
  - pymdownx.superfences
