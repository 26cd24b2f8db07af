"""Where the packaged checks and templates are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries both folders inside the package; a checkout keeps them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "checks").is_dir() else _PACKAGE.parent

CHECKS = _ROOT / "checks"
TEMPLATES = _ROOT / "templates"
