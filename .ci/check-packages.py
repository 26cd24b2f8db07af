"""Build every example, verify it, sign a copy, verify that, and validate all of them as PDF/A where veraPDF is at hand.

Usage: python .ci/check-packages.py
"""

import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VALIDATOR = ROOT.parent / "shared" / "tools" / "check-pdfa"
sys.path.insert(0, str(ROOT))

from reportgen.project.check import check_project  # noqa: E402
from reportgen.record.package import build_package  # noqa: E402
from reportgen.record.verify import verify  # noqa: E402
from tests.record.signing import signed  # noqa: E402


def faults_of(package: Path) -> list[str]:
    found = verify(package)
    faults = [fault for test in found.tests for fault in test.faults]
    if not (found.installed and found.installed.agrees):
        faults.append("The release that built it does not agree with it.")
    print(f"{package.name}: {'NOT VERIFIED' if faults else 'verified'}", *faults, sep="\n  ", flush=True)
    return faults


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        packages = []
        for project in sorted(ROOT.glob("examples/*/project.yaml")):
            content, name = build_package(check_project(project)), project.parent.name
            for file, written in ((f"{name}.pdf", content), (f"{name}-signed.pdf", signed(content))):
                packages.append(Path(folder, file))
                packages[-1].write_bytes(written)
        failed = [package for package in packages if faults_of(package)]
        if VALIDATOR.exists():
            invalid = subprocess.run([VALIDATOR, *packages], check=False).returncode
        else:
            invalid = 0
            print("No PDF/A validator was found, so that was not checked.")
    return 1 if failed or invalid or not packages else 0


if __name__ == "__main__":
    sys.exit(main())
