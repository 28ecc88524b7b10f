"""A catalogue inside a publisher's site: its folder, its pages and its other plugins."""
