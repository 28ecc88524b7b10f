"""The public JSON and CSV."""
