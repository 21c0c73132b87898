"""An exam with explanations, a checked assumption and a general form must open whole. Its file is never regenerated."""

import subprocess
import sys
from pathlib import Path

from problemgen.exam.store import read_exam
from problemgen.render.terminal import steps_text

FOLDER = Path(__file__).with_name("explained")


def test_the_solution_is_printed_from_the_file_alone():
    for ticket in read_exam(FOLDER).tickets:
        text = "\n".join(steps_text(ticket.tasks[0].problem, "en"))
        for part in ("Section A lies", "z_A + p_A/(ρ·g)", "So the flow is turbulent.", "In general form: Q = "):
            assert part in text


def test_an_export_has_it_and_needs_no_sympy(tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "problemgen", "export", str(FOLDER), "--to", "moodle"]
    run = subprocess.run([*command, "-o", str(tmp_path / "quiz.xml")], capture_output=True, check=True)
    assert b"sympy" not in run.stderr
    exported = (tmp_path / "quiz.xml").read_text(encoding="utf-8")
    assert "the level in a large tank hardly moves" in exported and "In general form" in exported
