"""The addresses of a record's former id keep working."""

import pytest

from helpers.sites import contents

OLD, NEW = "tp-drinks-new", "tp-drinks-2025"


@pytest.mark.parametrize("prefix", ["", "zh/"])
def test_the_old_page_leads_on_in_its_language_with_no_javascript(site, serve, visit, prefix):
    root = serve(site) + prefix
    page = visit(f"{root}products/{OLD}/", java_script_enabled=False)
    page.wait_for_url(f"{root}products/{NEW}/")
    assert "MR T-4 J" in page.inner_text("article")


def test_the_badges_and_data_are_at_both_addresses_and_only_the_new_one_is_listed(site):
    for address in ("badges/{}.svg", "zh/badges/{}.svg", "api/v1/products/{}.json"):
        assert (site / address.format(OLD)).read_bytes() == (
            site / address.format(NEW)
        ).read_bytes()
    listing = {name: data for name, data in contents(site).items() if "products/tp-" not in name}
    assert [name for name, data in listing.items() if f"products/{OLD}".encode() in data] == []
    assert f"products/{NEW}".encode() in listing["feed.xml"]
