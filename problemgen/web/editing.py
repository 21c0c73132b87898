"""A template or a bank edited through a form.

A field's name is its kind and the path to its value: `names/asks/0/find`. A number in a path is a position, in a
mapping too. The form carries the YAML that it was made from, and only a field that was changed is written into it,
so nothing that the form does not show is lost.

The kinds: `text` is as typed; `phrase` is in the page's language; `names` and `values` are lists, by commas and by
semicolons; `lines` is a list and `pairs` a mapping, one a line; `share` is per cent unless it has a unit; `set` is
a list of ticked boxes; `key` is the entry's own name.
"""

import re
from collections.abc import Mapping
from typing import Any

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.files.yaml import parse_yaml
from problemgen.files.yaml_editing import plain, rewritten
from problemgen.locales import is_language_code, message, pick, say
from problemgen.template.library import shipped_glossary

_Steps = tuple[str | int, ...]

_KINDS = ("text", "phrase", "names", "values", "lines", "pairs", "share", "set", "key")
_SHORT_FOR = {"problems": "template", "equations": "use"}
"""In these sections, a bare text stands for a mapping with this one key."""
_MAY_BE_EMPTY = ("questions", "what-if")
"""Keys that say what their entry is, and so stay when they hold nothing."""
_SEPARATORS = {"names": ", ", "values": "; ", "lines": "\n", "pairs": "\n"}
_BEFORE_VALUE = re.compile(r"\s*[:=—]\s*(?=[^:=—]*$)|\s+(?=[\d.,]+ ?%?$)")
_STEP = re.compile(r"\s+(?:крок|з кроком|шаг|с шагом)\s+")


def _steps_of(text: str) -> _Steps:
    return tuple(int(step) if re.fullmatch("[0-9]{1,4}", step) else step for step in text.split("/"))


class Editor:
    """The values of a YAML document, as a form in one language shows and changes them."""

    def __init__(self, text: str, source: str, lang: str) -> None:
        self._text, self.lang = text.replace("\r\n", "\n"), lang
        self.data: dict[str, Any] = plain(fields.mapping(parse_yaml(self._text, source), source))

    @property
    def text(self) -> str:
        """Return the YAML. A value that is too long or too deep to be read back is refused."""
        text = rewritten(self._text, self.data)
        try:
            parse_yaml(text, "")
        except InputError as error:
            raise InputError(error.cause) from None
        return text

    def get(self, path: str) -> Any:
        """Return the value at a path, or None."""
        node, steps = self.data, _steps_of(path)
        for step in steps:
            node = _child(node, step, _SHORT_FOR.get(str(steps[0])))
        return node

    def keys(self, path: str) -> list[str]:
        return list(node) if isinstance(node := self.get(path), dict) else []

    def count(self, path: str) -> int:
        return len(node) if isinstance(node := self.get(path), dict | list) else 0

    def shown(self, kind: str, path: str) -> str | None:
        """Return what a field shows. None if the value has a shape that only the YAML can show."""
        if kind == "key":
            parent, _, position = path.rpartition("/")
            return dict(enumerate(self.keys(parent))).get(_steps_of(position)[0])  # type: ignore[arg-type]
        node: Any = self.get(path) or ""
        if path.endswith("caption") and isinstance(node, str):
            node = shipped_glossary().laws.get(node, node)
        if kind == "phrase" and _is_phrase(node):
            node = node.get(self.lang, "")
        if kind == "pairs" and isinstance(node, dict):
            node = [f"{key}: {value}" for key, value in node.items()]
        items: list[Any] = node if isinstance(node, list) and kind in _SEPARATORS else [node]
        if kind == "lines":
            items = [pick(item, self.lang) if _is_phrase(item) and "when" not in item else item for item in items]
        if not all(isinstance(item, str) for item in items):
            return None
        text = _SEPARATORS.get(kind, "").join(" ".join(item.split()) for item in items)
        return text.replace(" step ", f" {say('web-own.step', self.lang)} ") if kind == "values" else text

    def apply(self, form: Mapping[str, str]) -> None:
        """Write in the fields that were changed."""
        for name, typed in form.items():
            kind, _, path = name.partition("/")
            if kind not in _KINDS or not path or "#" in path:
                continue
            if kind == "set":
                # This field holds what was ticked at first. The boxes are named after it.
                ticked = [box.partition("#")[2] for box in form if box.startswith(f"{name}#")]
                if set(ticked) != set(typed.split()):
                    self.put(path, ticked)
                continue
            lines = [" ".join(line.split()) for line in typed.splitlines() if line.strip()]
            typed, shown = ("\n" if kind in ("lines", "pairs") else " ").join(lines), self.shown(kind, path)
            if shown is not None and typed != shown:
                self._write(kind, path, typed)

    def _write(self, kind: str, path: str, typed: str) -> None:
        if kind == "key":
            self._rename(path, typed)
        elif kind == "phrase" and _is_phrase(self.get(path)):
            self.put(f"{path}/{self.lang}", typed)
        elif kind == "share":
            self.put(path, f"{typed} %" if re.fullmatch(fields.NUMBER, typed) else typed)
        elif kind == "pairs":
            pairs = (_BEFORE_VALUE.split(line, maxsplit=1) for line in typed.splitlines())
            self.put(path, {name: "".join(value) for name, *value in pairs})
        elif kind == "names":
            self.put(path, re.findall(r"[^\s,;]+", typed))
        elif kind == "values":
            values = [value for value in re.split(r"\s*;\s*|,\s+", _STEP.sub(" step ", typed).strip("[] ")) if value]
            self.put(path, values if len(values) > 1 else "".join(values))
        else:
            self.put(path, typed.splitlines() if kind == "lines" else typed)

    def _rename(self, path: str, name: str) -> None:
        parent = path.rpartition("/")[0]
        node, old = self.get(parent), self.shown("key", path)
        if not name or name in node:
            raise InputError(message("web-own.name-taken" if name else "web-own.name-empty", name=name or old))
        renamed = {name if key == old else key: value for key, value in node.items()}
        node.clear()
        node.update(renamed)

    def put(self, path: str, value: Any) -> None:
        """Set a value. An empty one takes its key away, and with it any mapping that is left empty."""
        steps = _steps_of(path)
        self.data = _with(self.data, steps, value, _SHORT_FOR.get(str(steps[0])))

    def add(self, path: str, value: Any, key: str | None = None) -> None:
        """Append to a list or, with a key, to a mapping."""
        if key is None:
            self.put(path, [*fields.items(self.get(path) or []), value])
        elif key in self.keys(path):
            raise InputError(message("web-own.name-taken", name=key))
        else:
            self.put(path, {**(self.get(path) if self.keys(path) else {}), key: value})

    def rearrange(self, action: str, path: str) -> None:
        """Do `up`, `down` or `remove` to the entry at a position."""
        parent, _, position = path.rpartition("/")
        node, index = self.get(parent), _steps_of(position)[0]
        if not isinstance(index, int) or index >= self.count(parent):
            return
        entries = list(node.items() if isinstance(node, dict) else node)
        moved = entries.pop(index)
        if action != "remove":
            entries.insert(max(0, index + (1 if action == "down" else -1)), moved)
        self.put(parent, type(node)(entries))


def _is_phrase(node: Any) -> bool:
    return isinstance(node, dict) and all(key == "when" or is_language_code(key) for key in node)


def _child(node: Any, step: str | int, short_for: str | None) -> Any:
    if isinstance(node, str):
        return node if step == short_for else None
    if isinstance(step, int):
        return dict(enumerate(node.values() if isinstance(node, dict) else node or ())).get(step)
    return node.get(step) if isinstance(node, dict) else None


def _with(node: Any, steps: _Steps, value: Any, short_for: str | None) -> Any:
    """Return a copy of the node with the value at the end of the steps."""
    if not steps or (isinstance(node, str) and steps == (short_for,)):
        return value
    step, inner = steps[0], _with(_child(node, steps[0], short_for), steps[1:], value, short_for)
    if isinstance(step, int):
        if isinstance(node, dict):
            return {key: inner if index == step else old for index, (key, old) in enumerate(node.items())}
        return [inner if index == step else old for index, old in enumerate(node)] if isinstance(node, list) else node
    entries = node if isinstance(node, dict) else {short_for: node} if node and short_for else {}
    return {key: one for key, one in {**entries, step: inner}.items() if one or key != step or key in _MAY_BE_EMPTY}
