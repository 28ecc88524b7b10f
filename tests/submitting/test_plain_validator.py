"""The browser's validator gives the errors of jsonschema-rs, on every schema that is used."""

import copy
from functools import cache

import jsonschema_rs
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from greensheet.reading.document.schema_check import base_checker
from greensheet.reading.document.shaping import to_data
from greensheet.reading.document.tree import Document
from greensheet.reading.document.yaml_tree import parse_yaml
from greensheet.submitting.plain_validator import Draft202012Validator
from helpers.support import ROOT, WHOLE_EXAMPLES
from helpers.workbooks import rules

FILES = [*WHOLE_EXAMPLES, *sorted(ROOT.glob("content/[sd]*/*.yaml"))]
WORDS = st.sampled_from(["", "en", "zh\n", "Bad id", "value", "name", "url", "air", "unit", "a\n"])
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers(-1, 3000) | WORDS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3),
    max_leaves=4,
)


@cache
def loaded(path):
    """The file's data as a validator gets it, and both validators of its schema."""
    document = Document("")
    parse_yaml(path.read_bytes(), document)
    if path in WHOLE_EXAMPLES:
        checker = rules().reader(rules().standard(document.root.child("standard").value)).checker
    else:
        checker = base_checker(path.parent.name.removesuffix("s"))
    schema = checker.shape.schema
    data = to_data(document.root, checker.shape, (), document)
    return data, jsonschema_rs.Draft202012Validator(schema), Draft202012Validator(schema)


def errors(validator, data):
    """What `schema_check` reads of each, in order for each place."""
    found = {}
    for error in validator.iter_errors(data):
        details = error.kind.as_dict()
        cause = details["error"].instance if error.kind.name == "propertyNames" else None
        read = (error.kind.name, details.get("property"), details.get("unexpected"), cause)
        found.setdefault(tuple(map(str, error.instance_path)), []).append(read)
    return found


def test_every_shipped_file_is_valid():
    for path in FILES:
        data, _, plain = loaded(path)
        assert plain.is_valid(data), path
    assert not Draft202012Validator(base_checker("record").shape.schema).is_valid({})


@settings(max_examples=400)
@given(st.sampled_from(FILES), st.data())
def test_spoilt_files_give_the_same_errors(path, draws):
    data, real, plain = loaded(path)
    data = copy.deepcopy(data)
    for _ in range(draws.draw(st.integers(1, 4))):
        holder = data
        while holder:
            key = draws.draw(
                st.sampled_from(list(holder if type(holder) is dict else range(len(holder))))
            )
            if not (
                holder[key]
                and isinstance(holder[key], dict | list)
                and draws.draw(st.integers(0, 4))
            ):
                break
            holder = holder[key]
        change = draws.draw(st.sampled_from(["replace", "replace", "delete", "add"]))
        if change == "delete" and len(holder) > 1:
            del holder[key]
        elif change == "add" and isinstance(holder, list):
            holder.append(draws.draw(VALUES))
        else:
            holder[draws.draw(WORDS) if change == "add" else key] = draws.draw(VALUES)
    assert errors(plain, data) == errors(real, data)
    assert plain.is_valid(data) == real.is_valid(data)


@pytest.mark.parametrize("schema", [{"oneOf": []}, {"$defs": {"a": {"items": {"const": 1}}}}])
def test_a_keyword_that_it_lacks_is_refused(schema):
    with pytest.raises(NotImplementedError):
        Draft202012Validator(schema)
