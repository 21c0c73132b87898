import pytest

from problemgen.locales import speaking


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
