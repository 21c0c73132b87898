import pytest


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """The tests neither read nor fill the user's cache of proved formulas."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PROBLEMGEN_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield
