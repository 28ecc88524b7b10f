"""Pure functions from a record and a standard to an assessment. No files, no wording."""
