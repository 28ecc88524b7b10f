"""A checked tree to a standard or a dataset."""
