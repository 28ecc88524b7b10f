"""The files that greensheet puts into a catalogue."""
