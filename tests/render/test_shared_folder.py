"""Nothing that lies in the current folder, or in the exam's, is run."""

import os
import sys
from pathlib import Path

import pytest

from problemgen.api.building import write_exam
from problemgen.errors import InputError
from problemgen.files.processes import find_program, run_module
from problemgen.render.tex import TEX_ENGINES
from tests.render.test_paper import tickets


def plant(folder, name):
    folder.mkdir(exist_ok=True)
    (folder / name).write_text("#!/bin/sh\n")
    (folder / name).chmod(0o755)
    return str(folder / name)


@pytest.mark.parametrize("suffix", ["", ".exe"])
@pytest.mark.parametrize("entry", ["", ".", "inner", "{here}", '"{here}"', "{here}/inner/.."])
def test_a_program_in_the_current_folder_is_passed_over(tmp_path, monkeypatch, entry, suffix):
    here = tmp_path / "shared"
    plant(here, "pdflatex" + suffix)
    plant(here / "inner", "pdflatex" + suffix)
    installed = plant(tmp_path / "tex", "pdflatex" + suffix)
    monkeypatch.chdir(here)
    monkeypatch.setenv("PATH", os.pathsep.join([entry.format(here=here), str(tmp_path / "tex")]))
    assert find_program("pdflatex") == installed


@pytest.mark.parametrize("engine", TEX_ENGINES)
def test_an_engine_in_the_exams_folder_is_not_run(tmp_path, monkeypatch, engine):
    for name in (engine, f"{engine}.exe"):
        plant(tmp_path / "exam", name)
    monkeypatch.setenv("PATH", str(tmp_path / "exam"))
    with pytest.raises(InputError, match=f"{engine} is not installed"):
        write_exam(tickets("en", 1), tmp_path / "exam", engine=engine)


def test_our_own_process_imports_nothing_from_the_current_folder(tmp_path, monkeypatch):
    (tmp_path / "argparse.py").write_text("open('ran', 'w')")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", ["", str(tmp_path), *sys.path])
    assert run_module("json.tool", b"1").stdout.strip() == b"1"
    assert not Path("ran").exists()
