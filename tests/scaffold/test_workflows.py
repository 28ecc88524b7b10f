"""The workflows of this repository and of a new catalogue, and the pre-commit hook."""

import os
import re
import shlex
import subprocess
import sys
import sysconfig

import pytest
import yaml

from greensheet.scaffold.shipped import FILES
from helpers.repository import commit_all, git
from helpers.sites import Html
from helpers.support import ROOT, greensheet, run_module

OWN, SHIPPED = ROOT / ".github/workflows", FILES / "github/workflows"
WORKFLOWS = [*sorted(OWN.glob("*.yml")), *sorted(SHIPPED.glob("*.yml"))]
ON_THE_RUNNERS_SYSTEM = pytest.mark.skipif(sys.platform != "linux", reason="they run on Ubuntu")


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
    assert set(workflow["on"]) <= {"pull_request", "push", "schedule", "workflow_dispatch"}
    assert workflow["permissions"] == {"contents": "read"}
    assert "secrets." not in path.read_text("utf-8")
    for job in workflow["jobs"].values():
        if "write" in job.get("permissions", {}).values():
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
def test_ours_differ_from_the_shipped_only_in_their_setup(name):
    checkout = " && pip install --no-deps --no-build-isolation ."
    ours, shipped = ((folder / name).read_text("utf-8") for folder in (OWN, SHIPPED))
    runtime = "    env: {GREENSHEET_SELF_CHECK: node_modules/pyodide}\n"
    assert ours.replace(checkout, "").replace(runtime, "") == shipped


def test_only_a_deployment_saves_the_cache_and_it_runs_daily():
    check, pages = (load(SHIPPED / name) for name in ("check.yml", "pages.yml"))
    used = [
        [s["uses"].split("@")[0] for s in steps(w) if "cache" in s.get("uses", "")]
        for w in (check, pages)
    ]
    assert used == [["actions/cache/restore"], ["actions/cache"]]
    assert "pull_request" not in pages["on"]
    assert pages["on"]["schedule"][0]["cron"].endswith(" * * *")


def run_job(job, clone, outputs=None):
    """Runs its commands as GitHub would. Gives the steps that failed, the log and the summary."""
    files = {name: clone.parent / name for name in ("GITHUB_STEP_SUMMARY", "GITHUB_ENV")}
    path = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    env = os.environ | {name: str(file) for name, file in files.items()}
    env |= {"PATH": path, "GITHUB_WORKSPACE": str(clone), "RUNNER_TEMP": str(clone.parent)}
    for file in files.values():
        file.touch()

    def filled(text):
        values = {f"env.{name}": value for name, value in env.items()} | (outputs or {})
        return re.sub(r"\$\{\{ (.+?) \}\}", lambda found: values[found[1]], text)

    failed, log = [], ""
    for step in job["steps"]:
        runs = not failed or "!cancelled()" in step.get("if", "")
        if runs and "run" in step and "pip install" not in step["run"]:
            done = subprocess.run(
                ["bash", "-e", "-c", step["run"]],
                cwd=clone / filled(step.get("working-directory", ".")),
                env=env | {name: filled(value) for name, value in step.get("env", {}).items()},
                capture_output=True,
                text=True,
            )
            log += done.stdout + done.stderr
            failed += [step["name"]] if done.returncode else []
            env |= dict(line.split("=", 1) for line in files["GITHUB_ENV"].read_text().splitlines())
    artifact = clone / filled(job["steps"][-1]["with"]["path"])
    return failed, log, files["GITHUB_STEP_SUMMARY"].read_text("utf-8"), artifact


def run_pull_request(tmp_path, folder, record):
    """On what GitHub checks out: a shallow clone of the merge."""
    origin, clone = tmp_path / "origin", tmp_path / "clone"
    greensheet(tmp_path, "init", origin / folder, "--standard", "ybt-4870-2020")
    commit_all(origin)
    git(origin, "switch", "--create", "proposal")
    (origin / folder / "content/products/pf-2.yaml").write_text(record, "utf-8")
    commit_all(origin)
    commit_all(origin)
    git(origin, "switch", "main")
    git(origin, "merge", "--no-ff", "--message=Merge", "proposal")
    job = load(SHIPPED / "check.yml")["jobs"]["check"]
    git(
        tmp_path,
        "clone",
        f"--depth={job['steps'][0]['with']['fetch-depth']}",
        origin.as_uri(),
        clone,
    )
    return run_job(job, clone)


@ON_THE_RUNNERS_SYSTEM
@pytest.mark.slow
def test_a_good_pull_request_gets_a_summary_and_a_site_and_is_deployed_at_its_address(tmp_path):
    record = (ROOT / "content/products/pf-2.yaml").read_text("utf-8")
    failed, log, summary, artifact = run_pull_request(tmp_path, ".", record)
    assert failed == [], log
    assert "## Added (1)\n\n- `pf-2`: **Incomplete**" in summary
    assert (artifact / "products/pf-2/index.html").is_file()

    address = "https://example.github.io/register"
    job = load(SHIPPED / "pages.yml")["jobs"]["build"]
    failed, log, _, site = run_job(
        job, tmp_path / "clone", {"steps.pages.outputs.base_url": address}
    )
    assert failed == [], log
    assert f"<loc>{address}/zh/products/pf-2/</loc>" in (site / "sitemap.xml").read_text("utf-8")
    assert Html(site / "index.html").values("href", "link", hreflang="zh") == [f"{address}/zh/"]
    assert "/register/products/" in Html(site / "404.html").values("href")
    assert any((tmp_path / "greensheet/results").iterdir())
    assert (tmp_path / "greensheet/site-url").read_text("utf-8").strip() == address


@ON_THE_RUNNERS_SYSTEM
@pytest.mark.slow
def test_a_bad_pull_request_to_a_subfolder_is_annotated_and_still_gets_a_summary(tmp_path):
    failed, log, summary, _ = run_pull_request(tmp_path, "a b/c", "format: 1\nstandard: ybt-4870\n")
    assert failed == ["Check the records"]
    assert "::error file=a b/c/content/products/pf-2.yaml,line=2," in log
    assert "- `pf-2`: **Not valid**" in summary


@ON_THE_RUNNERS_SYSTEM
@pytest.mark.parametrize("name", ["check.yml", "pages.yml"])
def test_the_runtime_is_fetched_only_where_the_option_is_set(tmp_path, name):
    greensheet(tmp_path, "init", ".", "--standard", "none")
    [fetch] = (step["run"] for step in steps(load(SHIPPED / name)) if "npm" in step.get("run", ""))

    def asked_of_npm():
        script = f'npm() {{ echo "$@"; }}\n{fetch}'
        return subprocess.check_output(["bash", "-e", "-c", script], cwd=tmp_path, text=True)

    assert asked_of_npm() == ""
    config = tmp_path / "mkdocs.yml"
    config.write_bytes(config.read_bytes().replace(b"# self_check:", b"self_check:"))
    assert re.fullmatch(r"install .* pyodide@[\d.]+\n", asked_of_npm())


def test_the_hook_checks_the_whole_catalogue(tmp_path):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes())
    program, *arguments = shlex.split(hook["entry"])
    assert (program, hook["pass_filenames"]) == ("greensheet", False)
    assert f"- id: {hook['id']}\n" in (ROOT / "docs/commands.md").read_text("utf-8")
    greensheet(tmp_path, "init", ".", "--standard", "none")
    assert greensheet(tmp_path, *arguments).exit_code == 0
    (tmp_path / "content/products/forgotten.txt").touch()
    assert greensheet(tmp_path, *arguments).exit_code == 1


def test_what_systems_and_editors_leave_behind_blocks_no_commit(tmp_path):
    greensheet(tmp_path, "init", ".", "--standard", "none")
    names = ".DS_Store Thumbs.db desktop.ini ._a.yaml ~$a.xlsx ~$a.yaml .a.yaml.swp a.yaml~"
    for name in (*names.split(), "#a.yaml#", ".#a.yaml", ".~lock.a.xlsx#", "a.yaml.bak"):
        for kind in ("", "products", "standards", "datasets"):
            (tmp_path / "content" / kind / name).write_bytes(b"\0\1")
    result = greensheet(tmp_path, "check", "--strict")
    assert result.exit_code == 0, result.output


@ON_THE_RUNNERS_SYSTEM
@pytest.mark.slow
def test_a_confidential_record_fails_a_pull_request_to_a_public_repository(tmp_path):
    record = (ROOT / "content/products/pf-2.yaml").read_text("utf-8")
    record = record.replace("example: true", "confidential: [inventory]")
    failed, log, *_ = run_pull_request(tmp_path, ".", record)
    assert failed == ["Look for confidential data in a public repository"]
    assert re.search("::error file=content/products/pf-2.yaml.*ANYONE CAN READ IT", log)
    for name in ("check.yml", "pages.yml"):
        (step,) = (each for each in steps(load(SHIPPED / name)) if each.get("name") == failed[0])
        assert "github.event.repository.visibility == 'public'" in step["if"]
