"""A catalogue as a docs folder that builds with no plugin."""
