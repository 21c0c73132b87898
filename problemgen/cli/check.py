"""`problemgen check`."""


def check() -> None:
    """Mark one student's answers."""
