"""Results and rules in words, for pages, forms and the terminal alike."""
