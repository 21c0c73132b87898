"""Build a Windows installer and a portable ZIP, on any system that has NSIS (`makensis`).

    python scripts/windows.py python-3.13.N-embed-amd64.zip [-o dist]

Give it the "Windows embeddable package (64-bit)" from python.org. Both results hold that Python, problemgen and its
libraries, and need neither an administrator nor the internet.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
LAUNCHERS = {
    "problemgen.cmd": '@"%~dp0python\\python.exe" -m problemgen %*\r\n',
    "Start problemgen.cmd": '@"%~dp0python\\python.exe" -m problemgen start %* || pause\r\n',
}


def unpack_python(embeddable: Path, app: Path) -> str:
    """Unpack Python so that it sees its own libraries and ours, and nothing else. Return its version, such as 3.13."""
    with zipfile.ZipFile(embeddable) as archive:
        found = next(filter(None, (re.fullmatch(r"python3(\d+)\._pth", name) for name in archive.namelist())), None)
        if not found or "python.exe" not in archive.namelist() or int(found[1]) < 11:
            sys.exit(f"{embeddable}: this is not python.org's embeddable package of Python 3.11 or later.")
        archive.extractall(app / "python")
    (app / "python" / found[0]).write_bytes(f"python3{found[1]}.zip\r\n.\r\n..\\lib\r\n".encode())
    return f"3.{found[1]}"


def install_libraries(app: Path, python_version: str, wheels: Path) -> None:
    pip = [sys.executable, "-m", "pip", "--quiet"]
    # PyLaTeX is published without a wheel.
    subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", wheels, ROOT, "pylatex"], check=True)
    for_windows = ["--platform", "win_amd64", "--python-version", python_version, "--only-binary", ":all:"]
    # pip would choose what only Windows needs, such as colorama, by the system that it runs on.
    wanted = [*wheels.glob("*.whl"), "colorama"]
    subprocess.run([*pip, "install", "--no-compile", "--target", app / "lib", *for_windows, *wanted], check=True)
    shutil.rmtree(app / "lib" / "bin", ignore_errors=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("embeddable", type=Path)
    parser.add_argument("-o", "--out", type=Path, default=ROOT / "dist")
    options = parser.parse_args()
    if not (makensis := shutil.which("makensis")):
        sys.exit("makensis is not on the path. Install NSIS.")
    version = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    name = options.out.resolve() / f"problemgen-{version}-windows"
    with tempfile.TemporaryDirectory() as scratch:
        app = Path(scratch) / "problemgen"
        install_libraries(app, unpack_python(options.embeddable, app), Path(scratch) / "wheels")
        for launcher, text in LAUNCHERS.items():
            (app / launcher).write_bytes(text.encode())
        shutil.copyfile(ROOT / "LICENSE", app / "LICENSE.txt")
        print(shutil.make_archive(f"{name}-portable", "zip", scratch, app.name))
        defined = [f"-DAPP={app}", f"-DVERSION={version}", f"-DOUT={name}-setup.exe"]
        subprocess.run([makensis, "-V2", *defined, Path(__file__).with_suffix(".nsi")], check=True)
        print(f"{name}-setup.exe")


if __name__ == "__main__":
    main()
