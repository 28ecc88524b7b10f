"""Bytes to a located, checked tree."""
