"""Bytes to text, in the encodings that editors and spreadsheets write."""

import codecs
import re
import unicodedata

from reportgen.errors import InputError, Problem
from reportgen.limits import MEGABYTE

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAVE_AS_UTF8 = "Save the file as UTF-8."
# Western text has no long runs of accented letters, and no letter that is valid UTF-8.
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{4}|[\xc2-\xc3][\x80-\x9f\xa1-\xbf]|\xe2\x80|[\x81\x8d\x8f\x90\x9d]")


def refuse_oversize(size: int, limit: int, file: str) -> None:
    if size > limit:
        message = f"The file holds {size / MEGABYTE:,.1f} MB; the limit is {limit // MEGABYTE:,} MB. Split it."
        raise InputError(Problem(message, file=file))


def decode(content: bytes, file: str) -> tuple[str, tuple[Problem, ...]]:
    """The text with Unix line ends, and a warning if its encoding had to be assumed."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked_utf16(content)
    warnings: tuple[Problem, ...] = ()
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            message = f"The file begins as {encoding.upper()} but is damaged or cut short. {_SAVE_AS_UTF8}"
            raise InputError(Problem(message, file=file)) from None
        text, warnings = _as_windows_1252(content, error.start, file)
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(Problem(f"This is not a text file: it holds binary data. {_SAVE_AS_UTF8}", file=file))
    text = text if text.isascii() else unicodedata.normalize("NFC", text)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), warnings


def _unmarked_utf16(content: bytes) -> str | None:
    head = content[:400]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) * 4 <= len(head) or min(even, odd) * 8 > len(head):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _as_windows_1252(content: bytes, first_odd_byte: int, file: str) -> tuple[str, tuple[Problem, ...]]:
    line = content.count(b"\n", 0, first_odd_byte) + 1
    if _NOT_WESTERN.search(content):
        message = f"The file is in an old code page other than Windows-1252, or mixes encodings. {_SAVE_AS_UTF8}"
        raise InputError(Problem(message, file=file, line=line))
    text = content.decode("cp1252")
    sample = text[max(first_odd_byte - 12, 0) : first_odd_byte + 12]
    message = (
        f"The file is not UTF-8, so it was read as Windows-1252: '{' '.join(sample.split())}'. "
        "If those letters are wrong, save the file as UTF-8."
    )
    return text, (Problem(message, file=file, line=line),)
