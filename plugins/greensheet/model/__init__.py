"""Frozen values that reading, assessing and publishing share."""
