"""The embedded Typst, which sees its own fonts and one folder, and nothing else.

As a program, it turns the source on its input into a PDF on its output. It imports little, so that it starts quickly.
"""

import sys
from functools import cache

import typst


def compiler(source: str, root: str) -> typst.Compiler:
    return typst.Compiler(source.encode(), root=root, font_paths=_fonts())


def pdf(source: str, root: str) -> bytes:
    made = compiler(source, root).compile(format="pdf", pdf_tags=False)
    assert isinstance(made, bytes)
    return made


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


if __name__ == "__main__":
    sys.stdout.buffer.write(pdf(sys.stdin.buffer.read().decode(), sys.argv[1]))
