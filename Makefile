PYTHON ?= python3
BIN := .venv/bin

.PHONY: site serve test quick lint bench lowest lock

site: .venv/installed
	$(BIN)/mkdocs build --strict

serve: .venv/installed
	$(BIN)/mkdocs serve --dirty

test: .venv/installed-dev
	$(BIN)/python tests/helpers/chromium.py
	$(BIN)/pytest -n auto --dist loadfile

quick: .venv/installed-dev
	$(BIN)/pytest -n auto --dist loadfile -m "not slow"

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-logo

bench: .venv/installed-dev
	$(BIN)/python tests/helpers/chromium.py
	PYTHONPATH=tests $(BIN)/python -m bench $(BENCH)

# Installs the lowest declared versions, and uses them. Needs uv and the network.
lowest:
	uv venv --quiet --clear --python 3.11 .venv-lowest
	uv pip install --quiet --python .venv-lowest --resolution lowest-direct .
	PYTHONPATH=tests .venv-lowest/bin/python tests/project/lowest_versions.py

# Needs uv. Run it after a change to the dependencies in pyproject.toml.
COMPILE := uv pip compile --universal --python-version 3.11 --no-header --no-annotate --quiet
lock:
	$(COMPILE) pyproject.toml --all-extras -o requirements-dev.txt
	printf 'hatchling\neditables\n' | $(COMPILE) pyproject.toml - -c requirements-dev.txt -o requirements.txt

.venv/installed: requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation -e .
	touch $@

.venv/installed-dev: .venv/installed requirements-dev.txt
	$(BIN)/pip install --quiet -r requirements-dev.txt
	touch $@
