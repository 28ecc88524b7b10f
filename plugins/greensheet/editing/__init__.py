"""What editors and reviewers read: a blank record, an explanation, a summary of changes."""
