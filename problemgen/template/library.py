"""Finding templates, tables and glossary entries: the user's own in one folder, and the shipped ones."""

from functools import cache, cached_property
from pathlib import Path
from typing import Any

from problemgen.errors import unknown
from problemgen.files import shipped
from problemgen.files.yaml import place_of, read_yaml
from problemgen.template.conventions import read_conventions
from problemgen.template.glossary import Glossary, load_glossary
from problemgen.template.index import is_path, own_file, shipped_templates
from problemgen.template.model import Table, Template
from problemgen.template.reader import read_template
from problemgen.template.tables import load_table


class Library:
    """`folder` may hold templates, `glossary.yaml` and `tables/`; `conventions` is a bank's section of that name."""

    def __init__(self, folder: Path | None = None, conventions: Any = None) -> None:
        self._folder = folder
        self._conventions = read_conventions(_shipped_conventions(), _shipped_glossary(), conventions)
        self._tables: dict[str, Table] = {}

    def template(self, name: str) -> Template:
        """By a shipped id, or by a file name relative to the folder."""
        return self.read(self._path(name))

    def read(self, path: Path) -> Template:
        return read_template(read_yaml(path), self._glossary, self._conventions, self._table)

    def _path(self, name: str) -> Path:
        if is_path(name):
            return own_file(self._folder, name)
        if name in shipped_templates():
            return shipped_templates()[name]
        if self._folder and (own := self._folder / f"{name}.yaml").is_file():
            return own
        raise unknown("template", name, shipped_templates(), place_of(name))

    @cached_property
    def _glossary(self) -> Glossary:
        return load_glossary(self._folder.glob("glossary.yaml") if self._folder else (), _shipped_glossary())

    def _table(self, name: str) -> Table:
        if name not in self._tables:
            folders = [shipped.TEMPLATES, *filter(None, [self._folder])]
            paths = {path.stem: path for folder in folders for path in sorted(folder.glob("tables/*.yaml"))}
            if name not in paths:
                raise unknown("table", name, paths, place_of(name))
            self._tables[name] = load_table(paths[name], self._glossary)
        return self._tables[name]


def load_template(name: str | Path) -> Template:
    """A shipped id or a path, with the default conventions."""
    if isinstance(name, str) and not is_path(name):
        return Library().template(name)
    return Library(Path(name).parent).read(Path(name))


@cache
def _shipped_glossary() -> Glossary:
    return load_glossary(sorted(shipped.TEMPLATES.glob("glossary/*.yaml")))


@cache
def _shipped_conventions() -> Any:
    return read_yaml(shipped.TEMPLATES / "conventions.yaml")
