"""The QR code on a product's printed sheet."""

import struct
import zlib
from base64 import b64encode

# Readers accept any of the eight masks, and trying them all would take five times as long.
MASK = 2
BITS = bytes.maketrans(b"\x00\xff", b"01")


def qr_code(address: str) -> str:
    """A `data:` address of a PNG with one pixel for each module. print.css enlarges it."""
    from zxingcpp import BarcodeFormat, create_barcode  # most commands render no product

    code = create_barcode(address, BarcodeFormat.QRCode, ec_level="M", data_mask=MASK)
    image = code.to_image(add_quiet_zones=False)
    pixels = bytes(image)  # type: ignore[call-overload]  # its stub leaves out the buffer
    return "data:image/png;base64," + b64encode(_png(pixels, image.shape[0])).decode()


def _png(pixels: bytes, size: int) -> bytes:
    """Write a square of black and white bytes as a one-bit PNG."""
    bits, padding = pixels.translate(BITS), -size % 8
    width = 1 + (size + padding) // 8  # each line starts with a zero byte
    rows = (bits[start : start + size] for start in range(0, len(bits), size))
    lines = ((int(row, 2) << padding).to_bytes(width) for row in rows)
    chunks = (
        b"IHDR" + struct.pack(">IIBBBBB", size, size, 1, 0, 0, 0, 0),
        b"IDAT" + zlib.compress(b"".join(lines)),
        b"IEND",
    )
    framed = ((len(each) - 4).to_bytes(4) + each + zlib.crc32(each).to_bytes(4) for each in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)
