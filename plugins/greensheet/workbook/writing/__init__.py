"""A form's description to an .xlsx file."""
