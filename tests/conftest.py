import pytest


@pytest.fixture(scope="session", autouse=True)
def in_english():
    """Commands would speak the system's language."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LANGUAGE", "en")
        yield
