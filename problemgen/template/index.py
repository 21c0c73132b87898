"""Which templates and banks are shipped. This is quick: nothing is checked or planned."""

from functools import cache
from pathlib import Path

from problemgen.errors import InputError
from problemgen.files import shipped
from problemgen.files.yaml import place_of


@cache
def shipped_templates() -> dict[str, Path]:
    """`pipeline/friction-loss.yaml` has the id `pipeline-friction-loss`."""
    paths = sorted(shipped.TEMPLATES.glob("*/*.yaml"))
    return {f"{path.parent.name}-{path.stem}": path for path in paths if path.parent.name not in ("glossary", "tables")}


@cache
def shipped_banks() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped.BANKS.glob("*.yaml"))}


def own_file(folder: Path | None, name: str) -> Path:
    """A file that a bank or a template names. Teachers pass those around, so they reach only into their own folder."""
    # A bank written on Windows must work elsewhere too.
    relative = name.replace("\\", "/")
    if (
        folder is None
        or "\0" in name
        or len(name) > 250
        or not (folder / relative).resolve().is_relative_to(folder.resolve())
    ):
        raise InputError(
            f"'{name[:100]}' must be a file in the same folder as this one, or in a folder below it.", place_of(name)
        )
    return folder / relative


def is_path(name: str) -> bool:
    """An id has no dot and no slash."""
    return any(mark in name for mark in "./\\")
