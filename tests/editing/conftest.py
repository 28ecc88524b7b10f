import shutil

import pytest

from helpers.changes import fill
from helpers.repository import commit_all


@pytest.fixture(scope="session")
def committed(tmp_path_factory):
    folder = fill(tmp_path_factory.mktemp("committed"))
    commit_all(folder)
    return folder


@pytest.fixture
def root(committed, tmp_path):
    """A repository of two records that conform, with nothing changed yet."""
    return shutil.copytree(committed, tmp_path, dirs_exist_ok=True)
