"""Reasons to think that a record does not say what its writer meant. One check, one function."""
