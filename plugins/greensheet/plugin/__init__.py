"""The MkDocs plugin. No other package knows MkDocs or another plugin."""

from greensheet.building.workers import relaxed_gc

with relaxed_gc():  # or loading the code would set off a full collection
    from greensheet.plugin.events import GreensheetPlugin

__all__ = ["GreensheetPlugin"]
