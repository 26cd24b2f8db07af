"""Run a command in this checkout's own environment, setting that up first: python3 run.py pytest"""

import os
import shutil
import subprocess
import sys
import venv
from ctypes.util import find_library
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
INSTALLED_FROM = ENVIRONMENT / "pyproject.toml"
PANGO_PACKAGES = ("libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0")


def install_pango() -> None:
    """Only where that needs no password. Elsewhere reportgen says what to install."""
    if shutil.which("apt-get") and os.geteuid() == 0 and not find_library("pangoft2-1.0"):
        subprocess.run(["apt-get", "update", "-qq"], check=True)
        subprocess.run(["apt-get", "install", "-y", "-qq", *PANGO_PACKAGES], check=True)


def set_up() -> None:
    wanted = (ROOT / "pyproject.toml").read_bytes()
    if INSTALLED_FROM.exists() and INSTALLED_FROM.read_bytes() == wanted:
        return
    print(f"Setting up {ENVIRONMENT}. This takes a few minutes, once.", file=sys.stderr)
    install_pango()
    venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    pip = [str(PROGRAMS / "python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "--editable", ".[test,lint]"], cwd=ROOT, check=True)
    INSTALLED_FROM.write_bytes(wanted)


def main() -> int | str:
    if sys.version_info < (3, 11):  # noqa: UP036
        return "reportgen needs Python 3.11 or later."
    if len(sys.argv) < 2:
        return str(__doc__)
    try:
        set_up()
    except subprocess.CalledProcessError as error:
        return f"Set-up failed at: {' '.join(error.cmd)}"
    path = f"{PROGRAMS}{os.pathsep}{os.environ.get('PATH', '')}"
    program = shutil.which(sys.argv[1], path=path)
    if program is None:
        return f"There is no program '{sys.argv[1]}'."
    return subprocess.run([program, *sys.argv[2:]], env=os.environ | {"PATH": path}, check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
