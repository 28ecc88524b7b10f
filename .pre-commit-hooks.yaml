- id: greensheet-check
  name: greensheet check
  description: Check the catalogue's records, standards and datasets.
  entry: greensheet check --strict --allow-doubts --no-notes
  language: python
  # One file can break another, and so can deleting one, so the whole catalogue is checked.
  pass_filenames: false
  always_run: true
