"""A returned .xlsx file to a record's tree."""
