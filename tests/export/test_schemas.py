"""The QTI packages against the official schemas, whose terms keep them outside the project."""

import os
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import pytest
from lxml import etree

from problemgen.api.exporting import export_exam
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from tests.export.lms import unzipped
from tests.grading.papers import PIPE, exam_of

PROJECT = Path(__file__).parents[2]
SCHEMAS = PROJECT.parent / "shared" / "lms" / "schemas"
BY_ROOT = {
    "assessmentItem": "qti21/imsqti_v2p1.xsd",
    "assessmentTest": "qti21/imsqti_v2p1.xsd",
    "questestinterop": "qti12/ims_qtiasiv1p2.xsd",
    "manifest": "cp/imscp_v1p1.xsd",
}


class Catalogue(etree.Resolver):
    """Finds the schemas that others import by their web address."""

    def resolve(self, url, public_id, context):
        for entry in ElementTree.parse(SCHEMAS / "catalog.xml").getroot():
            address = entry.get("systemId") or entry.get("systemIdStartString")
            if url.startswith(address):
                path = (entry.get("uri") or entry.get("rewritePrefix")) + url.removeprefix(address)
                return self.resolve_filename(str(SCHEMAS / path), context)
        return None


@cache
def schema(name):
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(Catalogue())
    return etree.XMLSchema(etree.parse(str(SCHEMAS / name), parser))


@pytest.fixture(autouse=True)
def schemas():
    if not SCHEMAS.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"the QTI schemas are not in {SCHEMAS}")


def validate(exam, **options):
    for to in ("canvas", "qti"):
        files = unzipped(export_exam(exam, to, options=options).data)
        files = {name: data for name, data in files.items() if not name.endswith("assessment_meta.xml")}  # Canvas's own
        roots = [etree.fromstring(data) for name, data in files.items() if name.endswith(".xml")]
        assert len(roots) >= 2
        for root in roots:
            schema(BY_ROOT[etree.QName(root).localname]).assertValid(root)
            identifiers = root.xpath(
                "//*[local-name()='item' or local-name()='resource']/@*[starts-with(name(), 'ident')]"
            )
            assert len(set(identifiers)) == len(identifiers)
            assert all(name.isascii() for name in [*identifiers, *files])


@pytest.mark.parametrize("bank", sorted(path.stem for path in (PROJECT / "banks").glob("*.yaml")))
def test_a_shipped_bank(bank):
    validate(draw_exam(load_bank(bank), 1, seed=1, lang="uk"))


def test_choices_hints_and_part_credit(tmp_path):
    mistake = "mistakes: [{instead-of: Re, use: Re = v * d / nu / 10, hint: Check the <viscosity>.}]"
    exam = exam_of(tmp_path, PIPE, "Re, regime, h", more=mistake, bank="marking: {near: {tolerances: 2}}")
    validate(exam)
    validate(exam, practice=True)


def test_the_schema_does_refuse_a_bad_item():
    item = etree.fromstring('<assessmentItem xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1"/>')
    assert not schema(BY_ROOT["assessmentItem"]).validate(item)
