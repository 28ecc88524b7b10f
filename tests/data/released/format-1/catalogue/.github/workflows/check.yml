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
      - name: Install greensheet
        id: install
        run: pip install -r requirements.txt
      - name: Check the records
        run: greensheet check --strict --no-notes --format github
      - name: Summarise the changes
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: greensheet diff HEAD^1 >> "$GITHUB_STEP_SUMMARY"
      - name: Build the site
        run: mkdocs build --strict
      - uses: actions/upload-artifact@v7
        with:
          name: site
          path: site
          retention-days: 14
