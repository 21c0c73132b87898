"""The ZIP archive of XML parts that XLSX, ODS and DOCX files are. Its size is checked before any XML is parsed."""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping
from xml.etree.ElementTree import Element, fromstring, iterparse

from problemgen.errors import InputError
from problemgen.files.sheets.limits import MAX_CELLS, MAX_UNPACKED_BYTES, check_limit
from problemgen.locales import message

Parts = Mapping[str, bytes]
"""The archive's files, by name."""

RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")

_CELL_TAG = re.compile(rb"<(?:\w{1,10}:)?(?:c|si|xf|tc|table-cell)[\s>/]")
_MAX_PARTS = 2_000
_MAX_TAGS = 8 * MAX_CELLS


def unpack(data: bytes, name: str) -> Parts:
    """Return the archive's parts without its pictures, and refuse one that is too large or has a password."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if any(part.flag_bits & 1 for part in parts):
            raise InputError(message("sheets.password"), name)
        check_limit(len(parts), _MAX_PARTS, "parts", name)
        # zipfile never unpacks more than a part's stated size.
        if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
            raise InputError(message("sheets.unpacks-too-large", limit=MAX_UNPACKED_BYTES // 1_000_000), name)
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise zipfile.BadZipFile
        wanted = (part for part in parts if not re.search("/media/|^Pictures/", part.filename))
        found = {part.filename: archive.open(part).read(part.file_size) for part in wanted}
    if b"encryption-data" in found.get("META-INF/manifest.xml", b""):
        raise InputError(message("sheets.password"), name)
    check_limit(sum(content.count(b"<") for content in found.values()), _MAX_TAGS, "tags", name)
    check_limit(sum(len(_CELL_TAG.findall(content)) for content in found.values()), MAX_CELLS, "cells", name)
    return found


def elements(xml: bytes, name: str) -> Iterator[Element]:
    """Yield the elements with this name in any namespace. Each is emptied after its turn, to save memory."""
    ending = "}" + name
    for _, element in iterparse(io.BytesIO(_without_entities(xml))):
        if element.tag.endswith(ending):
            yield element
            element.clear()


def plain_tree(xml: bytes) -> Element:
    """Parse a whole part, and drop the namespaces from its tags and attributes."""
    root = fromstring(_without_entities(xml))
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
    return root


def _without_entities(xml: bytes) -> bytes:
    # Entities, which can grow without end, are declared only there. The zeros are those of UTF-16.
    if b"<!DOCTYPE" in xml.replace(b"\0", b""):
        raise ValueError("an office file has no DOCTYPE")
    return xml
