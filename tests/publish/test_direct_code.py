"""The faster compilation of our templates changes nothing that they write."""

import pytest
from jinja2.compiler import CodeGenerator
from markupsafe import Markup

from greensheet.building.build import Build
from greensheet.publish import rendering
from greensheet.publish.addresses import Settings
from greensheet.publish.direct_code import escaped
from helpers.support import ROOT


def pages():
    build = Build()
    build.check(ROOT, Settings("Register", url="https://example.org/"), workers=1)
    return {output.sources: output.make() for output in build.site.outputs([])}


@pytest.mark.slow
def test_the_site_is_the_same_as_by_plain_jinja(monkeypatch):
    direct = pages()
    monkeypatch.setattr(rendering, "DirectCode", CodeGenerator)
    plain = pages()
    assert [sources for sources in plain if direct[sources] != plain[sources]] == []


def test_text_is_escaped_even_after_equal_markup_was_not():
    assert (escaped(Markup("<b>")), escaped("<b>")) == ("<b>", "&lt;b&gt;")
    assert (escaped(1), escaped(1.0), escaped(True)) == ("1", "1.0", "True")
