site_name: 绿色设计产品名录

# Pages 工作流会自动取得网站地址。使用其他主机时，请在此填写。
# site_url: https://example.org/catalogue/

# 填写以下两项后，每个页面都会带有编辑链接。
# repo_url: https://github.com/OWNER/REPOSITORY
# edit_uri: edit/main/docs/

theme:
  name: material
  font: false
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      toggle: {icon: material/weather-night, name: 深色 / Dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      toggle: {icon: material/weather-sunny, name: 浅色 / Light}

plugins:
  - greensheet:
      # 第一种语言位于网站根目录。
      languages: [zh, en]
      site_name: {en: Green-design product catalogue}
