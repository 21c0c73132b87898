import pytest


@pytest.fixture(scope="session", autouse=True)
def own_surroundings(tmp_path_factory):
    """Keep the tests apart from the user's cache of proved formulas, and from the system's language."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PROBLEMGEN_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("LANGUAGE", "en")
        yield
