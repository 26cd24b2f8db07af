"""Writing files so that a failure leaves the previous one whole."""

import os
import secrets
from pathlib import Path

from reportgen.errors import InputError, Problem


def write_atomically(target: Path, content: bytes) -> None:
    draft = target.parent / f".reportgen-{secrets.token_hex(6)}.part"
    try:
        try:
            with draft.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        remedy = "Check that the folder exists and has room, and that the file is not open in another program."
        raise InputError(Problem(f"cannot be written ({error.strerror}). {remedy}", file=str(target))) from error
