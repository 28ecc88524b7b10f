"""The preview, while an editor changes the content."""

import pytest

from helpers.preview import Preview, until
from helpers.sites import build_here, configure, contents, small_catalogue

pytestmark = pytest.mark.slow


class EditedPreview(Preview):
    def edit(self, name, old, new):
        path = self.folder / "content" / name
        assert old in path.read_bytes()
        path.write_bytes(path.read_bytes().replace(old, new))

    def differences_from_a_fresh_build(self):
        for name, fresh in contents(build_here(self.folder)).items():
            # The server adds its reloading script at the end of a page.
            start = fresh.partition(b"</body>")[0]
            if not name.startswith("assets/javascripts") and not self.get(name).startswith(start):
                yield name


@pytest.fixture
def preview(tmp_path):
    preview = EditedPreview(small_catalogue(tmp_path, "pf-1", "pf-2", "pf-3"))
    configure(tmp_path, site_url=f"http://{preview.host}/")
    with preview.running():
        yield preview


def test_it_follows_edits_and_survives_a_broken_record(preview):
    preview.edit("products/pf-2.yaml", b"\nmodel:", b"\nmodle:")
    until(lambda: preview.said("pf-2.yaml:7:1") and preview.said("The site is unchanged"))
    assert b"PF-2" in preview.get("products/pf-2/")

    config = preview.folder / "mkdocs.yml"
    config.write_bytes((settings := config.read_bytes()) + b"\n[")
    until(lambda: preview.said("error parsing the configuration"))
    assert b"PF-2" in preview.get("products/pf-2/")
    config.write_bytes(settings)

    (preview.folder / "content/products/pf-3.yaml").unlink()
    preview.edit("products/pf-2.yaml", b"\nmodle: PF-2", b"\nmodel: PF-22")
    until(lambda: b"PF-22" in preview.get("products/pf-2/"))
    assert preview.get("zh/products/pf-3/") == preview.get("api/v1/products/pf-3.json") == b""
    assert list(preview.differences_from_a_fresh_build()) == []

    preview.edit("standards/ybt-4870-2020.yaml", b"YB/T 4870-2020", b"YB/T 4870-2099")
    until(lambda: b"4870-2099" in preview.get("products/pf-1/"))
    assert list(preview.differences_from_a_fresh_build()) == []
    assert not preview.said("Traceback")
