"""Finding templates, tables and glossary entries: the user's own in one folder, and the shipped ones."""

import os
from functools import cache
from pathlib import Path
from typing import Any

from problemgen.errors import located
from problemgen.files import fields, shipped
from problemgen.files.spelling import unknown
from problemgen.files.yaml import place_of, read_yaml
from problemgen.locales import message
from problemgen.template.chains.expanding import read_with_chain
from problemgen.template.conventions import read_conventions
from problemgen.template.glossary import Glossary, load_glossary
from problemgen.template.index import is_path, own_file, shipped_templates
from problemgen.template.model import Table, Template
from problemgen.template.reader import read_template
from problemgen.template.tables import load_table


class Library:
    """The templates that a bank can name, read with its `conventions`.

    `folder` may hold templates, `glossary.yaml` and `tables/`. So may each folder on the way down to a template,
    and what is nearest to the template wins.
    """

    def __init__(self, folder: Path | None = None, conventions: Any = None) -> None:
        self._folder = folder
        self._conventions = read_conventions(shipped_conventions(), shipped_glossary(), conventions)
        self._catalogues: dict[tuple[Path, ...], _Catalogue] = {}

    def template(self, name: str) -> Template:
        """Read a template by its shipped id, or by a file name relative to the folder."""
        return self.read(self._path(name))

    def read(self, path: Path) -> Template:
        catalogue = self._catalogue(path.parent)

        def read(node: Any) -> Template:
            return read_template(node, catalogue.glossary, self._conventions, catalogue.table, path.parent)

        return read_with_chain(read_yaml(path), read, path.parent)

    @property
    def glossary(self) -> Glossary:
        return self._catalogue(shipped.TEMPLATES).glossary

    def table(self, name: str) -> Table:
        """Return a whole table: a shipped one, or the user's own from the folder."""
        return self._catalogue(shipped.TEMPLATES).table(name)

    def _catalogue(self, innermost: Path) -> "_Catalogue":
        folders = [self._folder] if self._folder else []
        if self._folder and innermost.is_relative_to(self._folder):
            for step in innermost.relative_to(self._folder).parts:
                folders.append(folders[-1] / step)
        if (key := tuple(folders)) not in self._catalogues:
            self._catalogues[key] = _Catalogue(key)
        return self._catalogues[key]

    def _path(self, name: str) -> Path:
        if is_path(name):
            # Path.is_file would raise an error for a name that the system cannot hold.
            if not os.path.isfile(path := own_file(self._folder, name)) and self._folder:  # noqa: PTH113
                files = [other.name for other in sorted(self._folder.glob("*.yaml*"))]
                raise unknown(message("template.file-called"), name, files, place_of(name))
            return path
        if name in shipped_templates():
            return shipped_templates()[name]
        if self._folder and os.path.isfile(own := self._folder / f"{name}.yaml"):  # noqa: PTH113
            return _inside(self._folder, own)
        beside = [path.stem for path in sorted(self._folder.glob("*.yaml"))] if self._folder else []
        raise unknown(message("template.template"), name, [*shipped_templates(), *beside], place_of(name))


class _Catalogue:
    """The shipped glossary and tables, with those of some folders laid over them in turn."""

    def __init__(self, folders: tuple[Path, ...]) -> None:
        self._folders = folders
        self._tables: dict[str, Table] = {}
        self.glossary = shipped_glossary()
        for folder in folders:
            own = (_inside(folder, path) for path in folder.glob("glossary.yaml"))
            self.glossary = load_glossary(own, self.glossary)

    def table(self, name: str) -> Table:
        if name not in self._tables:
            folders = [shipped.TEMPLATES, *self._folders]
            paths = {path.stem: (folder, path) for folder in folders for path in sorted(folder.glob("tables/*.yaml"))}
            fields.one_of(name, message("template.table"), paths, message("template.own-table"))
            self._tables[name] = load_table(_inside(*paths[name]), self.glossary)
        return self._tables[name]


def _inside(folder: Path, path: Path) -> Path:
    """Refuse a link that leads out of the folder, as an archive that is passed around may hold."""
    if folder == shipped.TEMPLATES:
        return path
    with located(str(path)):
        return own_file(folder, str(path.relative_to(folder)))


def shipped_table_ids() -> list[str]:
    return sorted(path.stem for path in shipped.TEMPLATES.glob("tables/*.yaml"))


def load_template(name: str | Path) -> Template:
    """Read a shipped id or a path, with the default conventions."""
    if isinstance(name, str) and not is_path(name):
        return Library().template(name)
    return Library(Path(name).parent).read(Path(name))


@cache
def shipped_glossary() -> Glossary:
    return load_glossary(sorted(shipped.TEMPLATES.glob("glossary/*.yaml")))


@cache
def shipped_conventions() -> Any:
    return read_yaml(shipped.TEMPLATES / "conventions.yaml")
