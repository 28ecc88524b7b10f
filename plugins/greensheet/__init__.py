"""Check green-design assessment records and publish them as a catalogue."""

from greensheet.public import check

__all__ = ["check"]
