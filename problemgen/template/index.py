"""Which templates and banks are shipped. This is quick: nothing is checked or planned."""

import os
from functools import cache
from pathlib import Path, PureWindowsPath

from problemgen.errors import InputError
from problemgen.files import shipped
from problemgen.files.staging import DEVICE
from problemgen.files.yaml import place_of
from problemgen.locales import message

_NOT_FAMILIES = ("glossary", "tables", "elements")


@cache
def shipped_templates() -> dict[str, Path]:
    """Return the shipped templates' files by id: `pipeline/friction-loss.yaml` is `pipeline-friction-loss`."""
    paths = sorted(shipped.TEMPLATES.glob("*/*.yaml"))
    return {f"{path.parent.name}-{path.stem}": path for path in paths if path.parent.name not in _NOT_FAMILIES}


@cache
def shipped_banks() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped.BANKS.glob("*.yaml"))}


def own_file(folder: Path | None, name: str) -> Path:
    """Return a file that a bank or a template names. Teachers pass those around, so it must be in their folder."""
    # A bank written on Windows must work elsewhere too.
    relative = name.replace("\\", "/")
    # On Windows, merely resolving //host/share would contact that host, and reading CON would wait for the keyboard.
    on_windows = PureWindowsPath(relative)
    is_plain = "\0" not in name and len(name) <= 250 and not on_windows.anchor and not DEVICE.match(on_windows.name)
    if folder is None or not is_plain or not _real(folder / relative).is_relative_to(_real(folder)):
        raise InputError(message("template.outside-folder", name=name[:100]), place_of(name))
    return folder / relative


def _real(path: Path) -> Path:
    """Resolve a path, even through a loop of links."""
    return Path(os.path.realpath(path))


def is_path(name: str) -> bool:
    """Tell a file's name from an id, which has no dot and no slash."""
    return any(mark in name for mark in "./\\")
