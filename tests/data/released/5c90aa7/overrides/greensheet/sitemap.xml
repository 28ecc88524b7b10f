<?xml version="1.0" encoding="utf-8"?>
{% if parts %}
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% for part in parts %}<sitemap><loc>{{ site.url }}{{ part }}</loc></sitemap>{% endfor %}
</sitemapindex>
{% else %}
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">
{% for page in versions %}
{% set alternates %}{% for language, address in page %}<xhtml:link rel="alternate" hreflang="{{ language }}" href="{{ address }}"/>{% endfor %}{% endset %}
{% for language, address in page %}
<url><loc>{{ address }}</loc>{{ alternates }}</url>
{% endfor %}
{% endfor %}
</urlset>
{% endif %}
