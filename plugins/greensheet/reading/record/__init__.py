"""A checked tree to a record."""
