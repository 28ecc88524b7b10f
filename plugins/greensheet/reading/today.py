"""The day on which records are judged."""

import os
from datetime import UTC, date, datetime


def today() -> str:
    """SOURCE_DATE_EPOCH fixes it, so that a build can be repeated."""
    try:
        seconds = int(os.environ["SOURCE_DATE_EPOCH"])
        return datetime.fromtimestamp(seconds, UTC).date().isoformat()
    except (KeyError, ValueError, OverflowError, OSError):
        return date.today().isoformat()
