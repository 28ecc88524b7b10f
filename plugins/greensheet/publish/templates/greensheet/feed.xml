<?xml version="1.0" encoding="utf-8"?>
{% set urn = "urn:greensheet:" ~ site.name|urlencode ~ ":" ~ code %}
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{{ code }}">
<title>{{ site_name }}</title>
<subtitle>{{ "A verdict is computed from submitted data. It is not a certificate."|t }}</subtitle>
<id>{{ links.absolute("feed.xml") if site.url else urn }}</id>
<link rel="self" href="{{ links.absolute("feed.xml") }}"/>
<link href="{{ links.absolute(pages.HOME) }}"/>
<author><name>{{ site_name }}</name></author>
<updated>{{ entries[0][1] if entries else "1970-01-01" }}T00:00:00Z</updated>
{% for entry, date in entries %}
{% set address = links.absolute(pages.product_page(entry["id"])) %}
{% set name = (entry["name"][code] ~ " " ~ (entry["model"][code] if entry["model"] else ""))|trim %}
<entry>
<title>{{ "{title} (example)"|t(title=name) if entry["example"] else name }}{{ ": "|t }}{{ labels.VERDICTS[entry["verdict"]]|say }}</title>
<id>{{ address if site.url else urn ~ ":" ~ entry["id"]|urlencode }}</id>
<link href="{{ address }}"/>
<updated>{{ date }}T00:00:00Z</updated>
<category term="{{ entry["verdict"] }}"/>
<summary>{{ entry["producer"]["name"][code] }} · {{ entry["year"] }} · {{ standards[entry["standard"]].name|say }}</summary>
</entry>
{% endfor %}
</feed>
