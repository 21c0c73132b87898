"""imsmanifest.xml, the list of a QTI package's files."""

from collections.abc import Iterable

from problemgen.export.files import XML_HEAD, tag


def manifest(name: str, resources: Iterable[str], metadata: str = "") -> str:
    listed = tag("resources", *(f"{entry}\n" for entry in resources))
    namespace = "http://www.imsglobal.org/xsd/imscp_v1p1"
    return XML_HEAD + tag(
        "manifest", metadata, tag("organizations"), listed, xmlns=namespace, identifier=f"{name}_manifest"
    )


def resource(identifier: str, kind: str, path: str, files: Iterable[str] = (), needs: Iterable[str] = ()) -> str:
    listed = (tag("file", href=file) for file in (path, *files))
    needed = (tag("dependency", identifierref=other) for other in needs)
    return tag("resource", *listed, *needed, identifier=identifier, type=kind, href=path)
