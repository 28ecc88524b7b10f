"""The exact number type. quicktions is Python's own `fractions`, compiled."""

from typing import TYPE_CHECKING

__all__ = ["Fraction"]

if TYPE_CHECKING:
    from fractions import Fraction
else:
    try:
        from quicktions import Fraction
    except ImportError:  # the check in the browser has no compiled libraries
        from fractions import Fraction
