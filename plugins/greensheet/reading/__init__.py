"""Reads a file's bytes into the model, and reports each problem at its place."""
