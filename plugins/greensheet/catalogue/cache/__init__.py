"""The packing, keys and dependencies of cached results."""
