import gc
import os

import pytest

from problemgen.locales import speaking
from problemgen.template.index import shipped_templates

# As the command does, and before NumPy is imported: its threads would only take time from the other workers.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_collection_modifyitems(items):
    """Run a shipped template's tests together, after its family's, so that one worker draws it, and only once."""

    def subject(item):
        if item.path.name in ("test_every_template.py", "test_solutions.py"):
            values = item.callspec.params.values() if hasattr(item, "callspec") else ()
            return next((value for value in values if isinstance(value, str) and value in shipped_templates()), "")
        return item.path.stem.removeprefix("test_") if item.path.parent.name == "templates" else ""

    items.sort(key=subject)


def pytest_collection_finish():
    """Collect garbage less often. At the usual rate, searching the libraries and the cached variants takes a tenth."""
    gc.set_threshold(100_000)


@pytest.fixture(scope="session", autouse=True)
def in_english():
    """Commands would speak the system's language."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LANGUAGE", "en")
        yield


@pytest.fixture(autouse=True)
def own_language():
    """A command that is run in this process sets the language of messages."""
    with speaking("en"):
        yield
