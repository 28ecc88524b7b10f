"""A catalogue's files to assessments and problems."""
