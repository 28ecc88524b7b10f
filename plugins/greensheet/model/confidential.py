"""What a record can keep off the site. It is assessed all the same."""

from greensheet.model.standard import Standard

INVENTORY, INPUTS, FILES = ITEMS = "inventory", "inputs", "files"


def items_of(standard: Standard) -> list[str]:
    """Those that a record of this standard can have."""
    return [item for item in ITEMS if standard.lca or item != INVENTORY]
