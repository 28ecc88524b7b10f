site_name: 产品评价名录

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
      site_name: {en: Catalogue of assessed products}

      # 评价结论在此列的产品，连同企业名称一并公开。改为 [conforms] 后，不符合或资料不全的产品
      # 照常检查，但不会出现在网站上。
      verdicts: [conforms, incomplete, fails]

      # 所有记录都不在网站公开的内容（照常评价）。单条记录也可以自行指定。
      # 记录仍保存在 git 中，因此仓库必须设为私有。
      # confidential: [inventory, inputs, files]

      # 企业填好的填报表发往何处：电子邮箱或网址。网站和填报表上都会注明。
      # submit_to: editor@example.org

      # 他人使用数据所依据的许可。页脚和数据文件中都会注明。
      # licence: CC BY 4.0
      # licence_url: https://creativecommons.org/licenses/by/4.0/

      # 使订阅源的 ID 全球唯一。一旦改动，订阅者会重新收到所有条目。
      feed_id: FEED_ID

      # 让企业在浏览器中自查填报表。工作流会用 npm 下载该文件夹。
      # self_check: node_modules/pyodide
