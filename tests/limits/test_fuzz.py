"""A few seeded cases for each parser. PROBLEMGEN_FUZZ=100 runs a hundred times as many, and new ones each time."""

import os
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings

from problemgen.errors import InputError
from tests.limits import fuzzing

TIMES = int(os.environ.get("PROBLEMGEN_FUZZ", "1"))
SLOW = (fuzzing.template, fuzzing.own_files, fuzzing.stored_exam, fuzzing.equation, fuzzing.workbook)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("target", fuzzing.TARGETS, ids=lambda target: target.__name__)
def test_damaged_input_is_read_or_refused(tmp_path, target):
    count = TIMES * (40 if target in SLOW else 150)
    read = []

    @settings(
        max_examples=count,
        derandomize=TIMES == 1,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(fuzzing.TARGETS[target])
    def attempt(case):
        with suppress(InputError):
            target(tmp_path, case)
            read.append(case)

    attempt()
    assert read, "every case was refused, so nothing behind the first check was tried"
