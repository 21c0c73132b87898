"""Practice in one HTML file, which needs no server and no network. docs/practice-page.md describes it."""

from problemgen.export.practice.page import write

__all__ = ["write"]
