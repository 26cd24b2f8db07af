import pytest

from reportgen.project.check import check_files
from reportgen.record.package import build_package
from tests.record.forgery import PROJECT


@pytest.fixture(scope="session")
def project():
    """P1 passes and P2 fails."""
    return check_files({"bay.yaml": PROJECT.encode()})


@pytest.fixture(scope="session")
def package(project):
    return build_package(project, jobs=1)


@pytest.fixture
def path(tmp_path, package):
    """A copy of the package, to read or to overwrite."""
    (tmp_path / "bay.pdf").write_bytes(package)
    return tmp_path / "bay.pdf"
