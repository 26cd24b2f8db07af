"""The measures of a sheet, in points. The text is equally wide on both papers, so lines break alike."""

from typing import NamedTuple

TEXT_WIDTH = 504.0
HALF_WIDTH = 244.0
SIDE_WIDTH = 200.0  # of the figures beside a member's inputs
EQUATION_WIDTH = 322.0

_PAPERS = {"A4": (595.276, 841.89), "Letter": (612.0, 792.0)}
_BINDING = 14.0  # how much wider the left margin is than the right


class Sheet(NamedTuple):
    width: float
    height: float
    left: float
    top: float  # where the text starts, below the title block
    bottom: float = 44.0

    @property
    def right(self) -> float:
        return self.width - self.left - TEXT_WIDTH


def blank_sheet(paper: str) -> Sheet:
    """With no title block yet."""
    width, height = _PAPERS[paper]
    return Sheet(width, height, (width - TEXT_WIDTH + _BINDING) / 2, 28.0)
