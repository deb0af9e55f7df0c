"""Where a sequence repeats itself. An uncertain position ends a stretch."""

from typing import cast

from ._types import CoveredRegion, Letters, Run
from ._wire import call


def runs(x: Letters, *, min_length: int = 2) -> list[Run]:
    """The `start`, `length` and `period` of each maximal stretch of at least two periods.

    More than 5,000,000 results are refused, so give a genome a `min_length` such as 24.
    """
    return cast(list[Run], call("runs", x, min_length=min_length))


def covered_regions(x: Letters, *, min_length: int = 2) -> list[CoveredRegion]:
    """Each stretch that has a cover and is not part of a longer stretch that has one.

    A region has `start`, `length`, the length `cover` of its shortest cover, and its least
    `period`. More than 5,000,000 are refused, so give a genome a `min_length` such as 24.
    """
    return cast(list[CoveredRegion], call("coveredRegions", x, min_length=min_length))
