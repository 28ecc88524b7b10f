"""Finds the files that a form links to, and gives each a place in its record's own folder."""

import posixpath
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import takewhile
from os.path import lexists
from pathlib import Path
from urllib.parse import unquote
from zlib import crc32

from greensheet.model.problem import KeyPath, Severity
from greensheet.model.record import Reference
from greensheet.model.text import Text, fold, msg
from greensheet.reading.document.tree import Document, Node
from greensheet.reading.errors import Unreadable, quoted
from greensheet.reading.files import CONTENT, on_disk
from greensheet.reading.record.links import FILE_TYPES, FOLDERS, WEB_ADDRESS, Links, typed_urls

EVIDENCE = f"{CONTENT}/files"
# What Windows, a web address or GitHub Pages cannot take in a name.
UNPORTABLE = re.compile(
    r'[\x00-\x1f\x7f<>:"|?*#%]|^[. ]|[. ]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)\b)', re.IGNORECASE
)
MAX_NAME = 60  # characters before the ending


class SubmissionLinks(Links):
    """Also knows the files that came with a form, and are not in the catalogue yet."""

    def __init__(self, root: Path, record: Path, folder: str) -> None:
        super().__init__(root, record.parent)
        self.evidence = f"{EVIDENCE}/{folder}"
        self.incoming: dict[str, bytes] = {}  # by their paths from the catalogue's root
        self.assumed: set[str] = set()  # links that cannot be followed here, and count as good

    def link(self, target: str, title: Text) -> Reference:
        if target in self.incoming or target in self.assumed:
            self.files.add(target)
            return Reference(title or Text.of(target), file=target)
        try:
            return super().link(target, title)
        except Unreadable:
            if not is_file_link(target):
                message = msg(
                    "“{text}” cannot be published. Give a web address that starts with https://, "
                    "or the name of a file that you send with the form, ending in: {types}.",
                    text=quoted(target),
                    types=FILE_TYPES,
                )
                raise Unreadable("bad-link", message) from None
            message = msg(
                "The file “{file}” did not come with the form. Pack both in one zip, or correct "
                "the name.",
                file=quoted(target),
            )
            raise Unreadable("missing-file", message) from None

    def place_files(
        self,
        form: Document,
        folder: str,
        sent: Mapping[str, bytes],
        earlier: set[str],
        cited: Collection[str] = (),
    ) -> None:
        """Point each link at a file that was sent with the form, or with an earlier one.

        `folder` is the form's own, among the paths of `sent`. The forms beside it link to `cited`.
        """
        places = self._places(folder, sent, earlier)
        names = {path: name for name, path in places.items()}
        folded = {fold(name): path for name, path in places.items()}
        for key, node, typed in _file_links(form.root):
            if typed.startswith(f"{CONTENT}/") and lexists(self.root / on_disk(typed)):
                continue
            beside = posixpath.normpath(posixpath.join(folder, typed.replace("\\", "/")))
            exact = places.get(beside) or folded.get(fold(beside))
            found = [exact] if exact else self._matches(typed, names, earlier)
            node.value = found[0] if found else typed
            if len(found) > 1:
                message = msg(
                    "Several files have this name: {files}. Give the folder too.",
                    files=tuple(names.get(path, path) for path in found),
                )
                form.report(key, "ambiguous-file", message)
        self.incoming = {path: sent[names[path]] for path in names.keys() & linked_files(form)}
        theirs = set(map(_file_name, cited))
        unlinked = (names[path] for path in names.keys() - self.incoming)
        if unused := sorted(quoted(name) for name in unlinked if _file_name(name) not in theirs):
            message = msg(
                "The form links to none of these files, so they are not published: {files}.",
                files=(*unused[:10], "…") if unused[10:] else tuple(unused),
            )
            form.report(("standard",), "unlinked-files", message, Severity.WARNING)

    def assume_files(self, form: Document, is_alone: bool) -> None:
        """Take on trust the files that a check away from the catalogue cannot see."""
        for key, _, typed in _file_links(form.root):
            if typed not in self.incoming and (is_alone or typed.partition("/")[0] in FOLDERS):
                self.assumed.add(typed)
                message = msg(
                    "Only the editor can check that the file “{file}” is there. "
                    "Unless it is published already, send it in one zip with the form.",
                    file=quoted(typed),
                )
                form.report(key, "editor-checks", message, Severity.WARNING)

    def _places(self, folder: str, sent: Iterable[str], earlier: set[str]) -> dict[str, str]:
        """No two files get one place. Those in the form's own folder have the first choice."""
        # Where letter case counts for nothing, removing the earlier file would remove the new one.
        spelling, places, taken = {fold(path): path for path in earlier}, {}, set()
        for name in sorted(sent, key=lambda name: (not name.startswith(f"{folder}/"), name)):
            path = self._place(name.removeprefix(f"{folder}/"))
            while fold(path) in taken:
                path = _with_checksum(*posixpath.splitext(path), name)
            taken.add(fold(path))
            places[name] = spelling.get(fold(path), path)
        return places

    def _place(self, name: str) -> str:
        steps = (step for step in re.split(r"[/\\]", name) if step not in ("", ".", ".."))
        return "/".join([self.evidence, *map(portable, steps)])

    def _matches(self, link: str, sent: Collection[str], earlier: set[str]) -> list[str]:
        """The paths that end most like the link, which may be a path on the mill's computer."""
        exact = fold(self._place(unquote(link) if link.startswith("file:") else link))
        wanted = exact.removeprefix(fold(self.evidence)).split("/")[::-1]

        def likeness(path: str) -> tuple[int, bool, bool]:
            pairs = zip(fold(path).split("/")[::-1], wanted, strict=False)
            shared = len(list(takewhile(lambda pair: pair[0] == pair[1], pairs)))
            # Among the files that were sent, only the form's own folder settles a tie.
            return shared, path in sent, path not in sent and fold(path) == exact

        paths = {*sent, *earlier}
        best = max(map(likeness, paths), default=(0,))
        return sorted(path for path in paths if best[0] and likeness(path) == best)


def linked_files(document: Document) -> set[str]:
    return {typed for _, _, typed in _file_links(document.root)}


def links_in(data: object) -> set[str]:
    """`linked_files`, for a part of a record's data."""
    if isinstance(data, dict):
        own = {data["url"]} if is_file_link(str(data.get("url"))) else set()
        return own | links_in([each for key, each in data.items() if key != "contact"])
    return set().union(*map(links_in, data)) if isinstance(data, list) else set()


def _file_links(root: Node) -> Iterator[tuple[KeyPath, Node, str]]:
    """Each `url` that names a file of a type that may be published."""
    return ((path, node, url) for path, node, url in typed_urls(root) if is_file_link(url))


def is_file_link(link: str) -> bool:
    return link.rpartition(".")[2].lower() in FILE_TYPES and not WEB_ADDRESS.fullmatch(link)


def _file_name(link: str) -> str:
    return fold(re.split(r"[/\\]", link)[-1])


def portable(name: str) -> str:
    """A name that has to change gets a checksum, so that two never become one."""
    stem, ending = posixpath.splitext(UNPORTABLE.sub("_", name))
    if stem[:MAX_NAME] + ending == name:
        return name
    return _with_checksum(stem[:MAX_NAME], ending, name)


def _with_checksum(stem: str, ending: str, name: str) -> str:
    return f"{stem}-{crc32(fold(name).encode()):08x}{ending}"
