"""A whole site: what to make again, the workers that make it, and the export."""
