"""Assessment -> words, pages, charts, JSON and CSV."""
