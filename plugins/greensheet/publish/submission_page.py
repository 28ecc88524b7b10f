"""The page that tells a mill how to submit a product, and checks its form in the browser."""

from collections.abc import Mapping

from greensheet.model.assessment import Verdict
from greensheet.model.standard import Standard
from greensheet.publish.addresses import ASSETS, HOW_TO_SUBMIT, Settings
from greensheet.publish.rendering import PageParts, Renderer
from greensheet.reading.record.links import FILE_TYPES
from greensheet.wording.labels import VERDICTS

CHECK_FOLDER = f"{ASSETS}check/"
BUNDLE = f"{CHECK_FOLDER}greensheet.zip"


def runtime_url(settings: Settings) -> str:
    """Empty unless the publisher serves Pyodide from an address of their own."""
    is_url = settings.self_check.lower().startswith(("http://", "https://"))
    return settings.self_check.rstrip("/") + "/" if is_url else ""


def submission_page(standards: Mapping[str, Standard], renderer: Renderer) -> PageParts:
    _, links = renderer.language, renderer.links(HOW_TO_SUBMIT)
    title = _("How to submit")
    body = renderer.render(
        "how_to_submit.html",
        links=links,
        title=title,
        standards=list(standards.values()),
        runtime=runtime_url(renderer.settings) or links.shared(CHECK_FOLDER),
        bundle=links.shared(BUNDLE),
        file_types=FILE_TYPES,
        listed=[VERDICTS[Verdict(each)] for each in renderer.settings.verdicts],
    )
    return renderer.page(
        links, title, body, _("The blank forms, the steps, and where to send them.")
    )
