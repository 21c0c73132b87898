import json
import re
from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from problemgen.exam.bank import load_bank
from problemgen.files import fields
from problemgen.lint.schemas import KINDS, file_name, schema_text
from tests.toy import BOX, bank

ROOT = Path(__file__).parents[2]
FILES = [
    path
    for folder in ("templates", "banks", "examples", "problemgen/template/starters")
    for path in sorted((ROOT / folder).rglob("*.yaml"))
    if path.name != "conventions.yaml" and not {"moodle", "theory", "elements"} & set(path.parts)
]


class Editor(yaml.SafeLoader):
    """YAML 1.2, as editors read it: `on` and `no` are words, `1e-6` is a number, and every key is text."""

    def construct_mapping(self, node, deep=False):
        return {key.value: self.construct_object(value, deep=True) for key, value in node.value}


Editor.yaml_implicit_resolvers = {}
Editor.add_implicit_resolver("tag:yaml.org,2002:null", re.compile(r"^(~|null|)$"), ["~", "n", ""])
Editor.add_implicit_resolver("tag:yaml.org,2002:bool", re.compile(r"^(true|false)$"), list("tf"))
Editor.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$"), list("-+.0123456789")
)


@cache
def schema(kind):
    return json.loads(schema_text(kind))


def errors(kind, text):
    return [error.message for error in Draft7Validator(schema(kind)).iter_errors(yaml.load(text, Editor))]


def records(node):
    if isinstance(node, dict) and node.get("type") == "object" and "properties" in node:
        yield node["properties"]
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from records(child)


@pytest.mark.parametrize("kind", KINDS)
def test_the_published_schema_is_valid_and_current(kind):
    Draft7Validator.check_schema(schema(kind))
    assert (ROOT / "schemas" / file_name(kind)).read_text(encoding="utf-8") == schema_text(kind), "run `make schemas`"


@pytest.mark.parametrize("kind", KINDS)
def test_every_setting_outside_a_drawing_has_a_description(kind):
    outside = {**schema(kind), "definitions": {n: d for n, d in schema(kind)["definitions"].items() if n == "formula"}}
    assert [key for record in records(outside) for key in record if "description" not in record[key]] == []


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_shipped_file_fits_its_schema(path):
    text = path.read_text(encoding="utf-8")
    marks = {"problems": "bank", "rows": "table", "equations": "template"}
    assert errors(next((kind for key, kind in marks.items() if f"\n{key}:" in text), "glossary"), text) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("asks:", "aks:"),
        ("draw: 2", "drav: 2"),
        ("is: area", "is: area, kind: wide"),
        (", hint: It is not a cone.", ""),
        ("asks:", "figure: [{tank: {from: [0, 0]}}]\nasks:"),
        ("asks:", "figure: [{tank: {from: [0, 0], to: [1, 1], fill: milk}}]\nasks:"),
    ],
)
def test_an_editor_marks_a_slip(old, new):
    assert errors("template", BOX) == []
    assert errors("template", BOX.replace(old, new)) != []


def test_the_bank_schema_has_each_section_that_the_loader_reads(tmp_path, monkeypatch):
    read, section = {}, fields.section

    def watched(node, what, required=(), optional=()):
        if what.startswith(("`", "a bank", "a pool", "a problem")) and what not in ("`explain`", "`law`"):
            read[frozenset([*required, *optional])] = what
        return section(node, what, required, optional)

    monkeypatch.setattr(fields, "section", watched)
    problems = "[{template: nozzle-outflow}, {pool: [{template: nozzle-outflow}]}]"
    load_bank(bank(tmp_path, problems, "marking: {near: {tolerances: 2}, figures: {at-least: 3}}"))
    offered = {frozenset(record) for record in records(schema("bank"))}
    assert len(read) >= 9
    assert [what for settings, what in read.items() if settings not in offered] == []
