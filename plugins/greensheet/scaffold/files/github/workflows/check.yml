# Safe for pull requests from forks: it has no secrets, and its token can only read.
name: Check

on:
  pull_request:

permissions:
  contents: read

concurrency:
  group: check-${{ github.ref }}
  cancel-in-progress: true

env:
  GREENSHEET_LANG: en # or zh, for annotations and the summary in Chinese

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          # The pull request as merged, and its first parent: the branch without it.
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Find the catalogue
        # It may lie in a subfolder. Of several, this takes the one nearest the top.
        run: |
          found=$(find . -type d -path '*/content/standards' -printf '%d %h\n' | sort -n | sed -n 1p)
          echo "CATALOGUE=$(dirname "${found#* }" | sed 's|^\./||')" >> "$GITHUB_ENV"
          echo "GREENSHEET_CACHE=$RUNNER_TEMP/greensheet" >> "$GITHUB_ENV"
      # The cache of the last deployment, which the commands below share. It is only
      # restored, so a pull request cannot write what a deployment reads.
      - uses: actions/cache/restore@v5
        with:
          path: ${{ env.GREENSHEET_CACHE }}
          key: greensheet-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: greensheet-
      - name: Install greensheet
        id: install
        run: pip install -r requirements.txt
        working-directory: ${{ env.CATALOGUE }}
      - name: Check the records
        run: greensheet check --strict --allow-doubts --no-notes --format github
        working-directory: ${{ env.CATALOGUE }}
      - name: Test the standards
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: greensheet test --format github
        working-directory: ${{ env.CATALOGUE }}
      - name: Look for confidential data in a public repository
        id: exposed
        if: ${{ !cancelled() && steps.install.outcome == 'success' && github.event.repository.visibility == 'public' }}
        run: greensheet check --public-repository --format github
        working-directory: ${{ env.CATALOGUE }}
      - name: Summarise the changes
        # The summary quotes confidential data, and whoever can read the repository can read it.
        if: ${{ !cancelled() && steps.install.outcome == 'success' && steps.exposed.outcome != 'failure' }}
        run: greensheet diff HEAD^1 >> "$GITHUB_STEP_SUMMARY"
        working-directory: ${{ env.CATALOGUE }}
      - name: Fetch the runtime of the check in the browser
        # Only where the config has `self_check`, which should name node_modules/pyodide.
        run: |
          if grep -sqE '^[^#]*self_check:' mkdocs.yml mkdocs.yaml; then
            npm install --prefix . --no-save --ignore-scripts --no-audit --no-fund pyodide@314.0.8
          fi
        working-directory: ${{ env.CATALOGUE }}
      - name: Build the site
        # At the last deployment's address, or its cached pages would not fit.
        run: GREENSHEET_SITE_URL=$(cat "$GREENSHEET_CACHE/site-url" 2>/dev/null) mkdocs build --strict
        working-directory: ${{ env.CATALOGUE }}
      - uses: actions/upload-artifact@v7
        with:
          name: site
          path: ${{ env.CATALOGUE }}/site
          retention-days: 14
