"""Every command in a Cyrillic folder with spaces, on a console that is not UTF-8. The names are made up."""

import json

import pytest

from problemgen.cli.console import register_stand_ins
from tests.commands import call
from tests.limits.support import finish, start
from tests.toy import box, write

NAME, EXAM, TEMPLATE = "Лук'яненко João", "мій іспит", "моя задача.yaml"
# An open() that leaves the encoding to the system reads and writes UTF-8 here, and a code page on Windows.
STRICT = {"PYTHONWARNDEFAULTENCODING": "1", "PYTHONWARNINGS": "always::EncodingWarning"}


@pytest.mark.parametrize("encoding", ["cp1252", "cp866", "ascii"])
def test_every_command(tmp_path, encoding):
    folder = tmp_path / "Мої документи"
    box(folder).rename(folder / TEMPLATE)
    write(folder, "група 1.csv", f"student,variant,1a\n{NAME},1,5 м²\n")

    def run(*arguments, status=0, typed=b""):
        process = start(folder, *arguments, PYTHONIOENCODING=encoding, **STRICT)
        out, err = finish(process, status, encoding, typed)
        assert not [line for line in err.splitlines() if "EncodingWarning" in line and "site-packages" not in line]
        return out + err if status else out

    run("build", TEMPLATE, "--roster", "група 1.csv", "--lang", "uk", "--seed", 1, "-o", EXAM)
    assert json.loads(run("grade", EXAM, "група 1.csv", "--json"))["students"][0]["student"] == NAME
    assert "?" not in run("check", EXAM, 1, "1a=−5 м²") + run("build", "немає.yaml", status=2)
    # The rest differ only in what they print, so each encoding takes a third of them.
    with_json = [("list",), ("check", EXAM, 1, "1a=ї"), ("solve", TEMPLATE, "a=2 м"), ("lint", TEMPLATE)]
    with_json += [("sample", TEMPLATE, "-n", 1)]
    plain = [("--help",), ("solve", "--help"), ("serve", "--help"), ("grade", EXAM, "група 1.csv"), ("simulate", EXAM)]
    plain += [("export", EXAM, "--to", "gift"), ("new", "нова", "--lang", "uk"), ("preview", TEMPLATE, "--lang", "ru")]
    plain += [("practice", "flow-continuity", "--lang", "uk"), ("solve", TEMPLATE, "a=2", "b=3", "--lang", "uk")]
    turn = slice(["cp1252", "cp866", "ascii"].index(encoding), None, 3)
    for arguments in with_json[turn]:
        assert json.loads(run(*arguments, "--json"))
    for arguments in plain[turn]:
        assert run(*arguments, typed=b"\x98\x81\n").strip()


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [
        ("ascii", "Deltap = -1,5*10^-3 m^2, 20 degC, Yizhak Joao"),
        ("cp1252", "Deltap = -1,5·10^-3 m², 20 °C, Yizhak João"),
        ("cp866", "Deltap = -1,5·10^-3 м^2, 20 °C, Їжак Joao"),
    ],
)
def test_no_sign_or_power_is_lost(encoding, shown):
    assert "Δp = −1,5·10⁻³ м², 20 °C, Їжак João".encode(encoding, register_stand_ins()).decode(encoding) == shown


def test_a_file_is_never_named_by_the_sound_of_its_letters(tmp_path):
    _, err = finish(start(tmp_path, "lint", "--lang", "de", PYTHONIOENCODING="cp1252"), 2, "cp1252")
    assert "there is no language 'de'" in err
    _, err = finish(start(tmp_path, "sample", "іс.yaml", PYTHONIOENCODING="cp1252"), 2, "cp1252")
    assert "\\u0456\\u0441.yaml: there is no such file" in err
    as_on_windows = "import sys; sys.stderr.reconfigure(encoding='cp1252')"
    _, err = finish(start(tmp_path, "sample", "іс.yaml", before=as_on_windows, PYTHONIOENCODING=""), 2)
    assert "іс.yaml: there is no such file" in err


def test_a_pipe_that_closes_as_on_windows_is_not_blamed_on_a_folder(tmp_path):
    closed = "import builtins\ndef closed(*a, file=None, real=print, **k):\n"
    closed += " if not file: raise OSError(22, 'Invalid argument')\n real(*a, file=file, **k)\nbuiltins.print = closed"
    assert finish(start(tmp_path, "list", before=closed), 2) == ("", "")


@pytest.mark.parametrize(
    ("system", "option", "words"),
    [
        ("uk_UA.UTF-8", (), "Помилка: x.yaml: такого файлу немає"),
        ("ru_RU.UTF-8", (), "Ошибка: x.yaml: такого файла нет"),
        ("de_DE.UTF-8", (), "Error: x.yaml: there is no such file"),
        ("ru_RU.UTF-8", ("--lang", "uk"), "Помилка: x.yaml: такого файлу немає"),
    ],
)
def test_messages_are_in_the_chosen_language_or_the_system_s(tmp_path, system, option, words):
    done = call("sample", "x.yaml", *option, cwd=tmp_path, LANGUAGE=system)
    assert done.returncode == 2 and words in done.stderr
