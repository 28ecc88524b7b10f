PYTHON ?= python3
BIN := .venv/bin
# The runtime of the check in the browser. mkdocs.yml reads the variable.
PYODIDE := $(shell sed -n 's/^PYODIDE_VERSION = "\(.*\)"/\1/p' plugins/greensheet/building/self_check.py)
FETCHED := node_modules/.pyodide-$(PYODIDE)
SELF_CHECK = GREENSHEET_SELF_CHECK=$$(test -e $(FETCHED) && echo node_modules/pyodide)
# Without bytecode, each process that a test starts would compile the package again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: site serve test quick lint bench lowest lock pyodide

site: .venv/installed pyodide
	$(SELF_CHECK) $(BIN)/mkdocs build --strict

serve: .venv/installed pyodide
	$(SELF_CHECK) $(BIN)/mkdocs serve --dirty

test: .venv/installed-dev pyodide
	$(BIN)/python tests/helpers/chromium.py
	$(BIN)/python tests/helpers/other_browsers.py
	$(BIN)/pytest -n auto --dist loadfile

quick: .venv/installed-dev
	$(BIN)/pytest -n auto --dist loadfile -m "not slow"

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-logo

bench: .venv/installed-dev pyodide
	$(BIN)/python tests/helpers/chromium.py
	PYTHONPATH=tests $(BIN)/python -m bench $(BENCH)

pyodide:
	@test -e $(FETCHED) || { command -v npm >/dev/null \
	&& npm install --prefix . --no-save --ignore-scripts --no-audit --no-fund pyodide@$(PYODIDE) \
	&& touch $(FETCHED); } \
	|| echo "npm is missing or failed, so the check of a form in the browser is left out."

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
