"""A returned form, copied with its verdict and its problems marked on it."""
