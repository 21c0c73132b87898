"""An exam's paper as one Word document, written from the same document model as the PDFs."""

from problemgen.export.word.documents import write

__all__ = ["write"]
