"""Unpacking a stranger's PDF streams, never past a given size."""

import zlib
from typing import Any

from pikepdf import Array, Name

from reportgen.limits import MEGABYTE
from reportgen.record.format import RefusedError


def unpacked(stream: Any, most: int, what: str) -> bytes:
    """Only Flate is undone. Anything else, such as a JPEG logo, or a damaged stream, stays as it is stored."""
    content: bytes = stream.read_raw_bytes()
    filters = stream.get(Name.Filter)
    for each in filters[:2] if isinstance(filters, Array) else [filters]:
        if each == Name.FlateDecode:
            try:
                content = zlib.decompressobj().decompress(content, most + 1)
            except zlib.error:
                break
    if len(content) > most:
        raise RefusedError(f"{what} unpacks to more than the {most / MEGABYTE:.0f} MB allowed. The package is refused.")
    return content
