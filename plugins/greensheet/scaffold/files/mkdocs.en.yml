site_name: Catalogue of assessed products

# The Pages workflow finds the site's address. For another host, set it here.
# site_url: https://example.org/catalogue/

# These two put an edit link on each page.
# repo_url: https://github.com/OWNER/REPOSITORY
# edit_uri: edit/main/docs/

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
      # The first language is at the root of the site.
      languages: [en, zh]
      site_name: {zh: 产品评价名录}

      # Mills with any of these verdicts are published by name. With [conforms], a product that
      # fails or is incomplete is still checked, and the site shows nothing of it.
      verdicts: [conforms, incomplete, fails]

      # What no record shows on the site, though it is assessed. A record can also ask for it.
      # The records are still in git, so the repository must then be private.
      # confidential: [inventory, inputs, files]

      # Where mills send a filled form: an e-mail address or a URL. The site and the forms show it.
      # submit_to: editor@example.org

      # The licence under which others may use the data. The footer and the data files show it.
      # licence: CC BY 4.0
      # licence_url: https://creativecommons.org/licenses/by/4.0/

      # It makes the feed's ids unique. If it changes, subscribers get every entry again.
      feed_id: FEED_ID

      # Lets a mill check its form in the browser. The workflows fetch this folder with npm.
      # self_check: node_modules/pyodide
