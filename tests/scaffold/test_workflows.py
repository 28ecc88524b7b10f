"""The workflows of this repository and of a new catalogue, and the pre-commit hook."""

import os
import shlex
import subprocess
import sysconfig

import pytest
import yaml

from greensheet.scaffold.starting_files import FILES
from helpers.repository import commit_all, git
from helpers.support import ROOT, greensheet, run_module

OWN, SHIPPED = ROOT / ".github/workflows", FILES / "github/workflows"
WORKFLOWS = [*sorted(OWN.glob("*.yml")), *sorted(SHIPPED.glob("*.yml"))]


def load(path):
    return yaml.load(path.read_bytes(), yaml.BaseLoader)


def steps(workflow):
    return [step for job in workflow["jobs"].values() for step in job["steps"]]


def test_they_match_githubs_schema():
    schema = "--builtin-schema=vendor.github-workflows"
    result = run_module(ROOT, "check_jsonschema", schema, *WORKFLOWS)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize("path", WORKFLOWS, ids=lambda path: str(path.relative_to(ROOT)))
def test_least_privilege_and_safe_for_forks(path):
    workflow = load(path)
    assert set(workflow["on"]) <= {"pull_request", "push", "workflow_dispatch"}
    assert workflow["permissions"] == {"contents": "read"}
    assert "secrets." not in path.read_text("utf-8")
    for job in workflow["jobs"].values():
        if "permissions" in job:
            assert "pull_request" not in workflow["on"]
            assert job["if"] == "github.ref == 'refs/heads/main'"
            assert job["permissions"] == {"pages": "write", "id-token": "write"}
            assert [step["uses"].split("@")[0] for step in job["steps"]] == ["actions/deploy-pages"]
    for step in steps(workflow):
        assert "${{" not in step.get("run", "")
        assert step.get("uses", "actions/").startswith("actions/")
        if step.get("uses", "").startswith("actions/checkout"):
            assert step["with"]["persist-credentials"] == "false"


@pytest.mark.parametrize("name", ["check.yml", "pages.yml"])
def test_ours_differ_from_the_shipped_only_in_installing_this_checkout(name):
    checkout = " && pip install --no-deps --no-build-isolation ."
    ours, shipped = ((folder / name).read_text("utf-8") for folder in (OWN, SHIPPED))
    assert ours.replace(checkout, "") == shipped


def run_pull_request(tmp_path, record):
    """Runs the job's commands on what GitHub checks out: a shallow clone of the merge."""
    origin, clone, summary = tmp_path / "origin", tmp_path / "clone", tmp_path / "summary.md"
    greensheet(tmp_path, "init", origin)
    commit_all(origin)
    git(origin, "switch", "--create", "proposal")
    (origin / "content/products/pf-2.yaml").write_text(record, "utf-8")
    commit_all(origin)
    commit_all(origin)
    git(origin, "switch", "main")
    git(origin, "merge", "--no-ff", "--message=Merge", "proposal")

    workflow = load(origin / ".github/workflows/check.yml")
    depth = steps(workflow)[0]["with"]["fetch-depth"]
    git(tmp_path, "clone", f"--depth={depth}", origin.as_uri(), clone)
    path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    env = os.environ | workflow["env"] | {"PATH": path, "GITHUB_STEP_SUMMARY": str(summary)}
    failed, log = [], ""
    for step in steps(workflow):
        runs = not failed or "!cancelled()" in step.get("if", "")
        if runs and "run" in step and step.get("id") != "install":
            command = ["bash", "-e", "-c", step["run"]]
            done = subprocess.run(command, cwd=clone, env=env, capture_output=True, text=True)
            log += done.stdout + done.stderr
            failed += [step["name"]] if done.returncode else []
    return failed, log, summary.read_text("utf-8"), clone / steps(workflow)[-1]["with"]["path"]


@pytest.mark.slow
def test_a_good_pull_request_gets_a_summary_and_a_site(tmp_path):
    record = (ROOT / "content/products/pf-2.yaml").read_text("utf-8")
    failed, log, summary, artifact = run_pull_request(tmp_path, record)
    assert failed == [], log
    assert "## Added (1)\n\n- `pf-2`: **Incomplete**" in summary
    assert (artifact / "products/pf-2/index.html").is_file()


def test_a_bad_pull_request_fails_with_an_annotation_and_still_gets_a_summary(tmp_path):
    failed, log, summary, _ = run_pull_request(tmp_path, "format: 1\nstandard: ybt-4870\n")
    assert failed == ["Check the records"]
    assert "::error file=content/products/pf-2.yaml,line=2," in log
    assert "- `pf-2`: **Not valid**" in summary


def test_the_hook_checks_the_whole_catalogue(tmp_path):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes())
    program, *arguments = shlex.split(hook["entry"])
    assert (program, hook["pass_filenames"]) == ("greensheet", False)
    assert f"- id: {hook['id']}\n" in (ROOT / "docs/commands.md").read_text("utf-8")
    greensheet(tmp_path, "init", ".")
    assert greensheet(tmp_path, *arguments).exit_code == 0
    (tmp_path / "content/products/forgotten.txt").touch()
    assert greensheet(tmp_path, *arguments).exit_code == 1
