"""Bytes -> located values -> schema check -> model, or Problems."""
