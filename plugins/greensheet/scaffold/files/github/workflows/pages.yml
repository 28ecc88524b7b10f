# In the repository's settings, set Pages → Source to "GitHub Actions" first.
name: Publish

on:
  push:
    branches: [main]
  # Daily, so that a record shows as expired though nothing is committed.
  schedule:
    - cron: "17 0 * * *"
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages-${{ github.ref }}
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
        with:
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
      - uses: actions/cache@v5
        with:
          path: ${{ env.GREENSHEET_CACHE }}
          key: greensheet-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: greensheet-
      - id: pages
        uses: actions/configure-pages@v6
      - name: Install greensheet
        run: pip install -r requirements.txt
        working-directory: ${{ env.CATALOGUE }}
      - name: Look for confidential data in a public repository
        # It stops no deployment, since that may carry a withdrawal.
        continue-on-error: true
        if: ${{ github.event.repository.visibility == 'public' }}
        run: greensheet check --public-repository --format github
        working-directory: ${{ env.CATALOGUE }}
      - name: Fetch the runtime of the check in the browser
        # Only where the config has `self_check`, which should name node_modules/pyodide.
        run: |
          if grep -sqE '^[^#]*self_check:' mkdocs.yml mkdocs.yaml; then
            npm install --prefix . --no-save --ignore-scripts --no-audit --no-fund pyodide@314.0.8
          fi
        working-directory: ${{ env.CATALOGUE }}
      - name: Build the site
        run: |
          mkdocs build --strict
          mkdir -p "$GREENSHEET_CACHE" && echo "$GREENSHEET_SITE_URL" > "$GREENSHEET_CACHE/site-url"
        working-directory: ${{ env.CATALOGUE }}
        env:
          # Used unless mkdocs.yml has a site_url.
          GREENSHEET_SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ env.CATALOGUE }}/site

  # The only job that can write. It runs nothing from the repository.
  deploy:
    if: github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
