<?xml version="1.0" encoding="utf-8"?>
{# No id holds the site's address, which may be set or changed later. #}
{% set urn = "urn:greensheet:" ~ (site.feed_id or site.name)|urlencode ~ ":" ~ code %}
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{{ code }}">
<title>{{ site_name }}</title>
<subtitle>{{ "A verdict is computed from submitted data. It is not a certificate."|t }}</subtitle>
<id>{{ urn }}</id>
<link rel="self" href="{{ links.absolute("feed.xml") }}"/>
<link href="{{ links.absolute(pages.HOME) }}"/>
<author><name>{{ site_name }}</name></author>
<updated>{{ items[0].updated if items else "1970-01-01" }}T00:00:00Z</updated>
{% for title, id, link, updated, category, summary in items %}
<entry>
<title>{{ title }}</title>
<id>{{ urn }}:{{ id }}</id>
<link href="{{ link }}"/>
<updated>{{ updated }}T00:00:00Z</updated>
<category term="{{ category }}"/>
<summary>{{ summary }}</summary>
</entry>
{% endfor %}
</feed>
