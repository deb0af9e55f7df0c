"""Covers of every kind."""

from typing import cast

from ._types import EnhancedCovers, Int32Array, Letters, Source
from ._wire import Word, call


def covers(source: Source) -> list[int]:
    """The lengths of all covers, ascending: the proper prefixes whose copies tile the whole.

    For an indeterminate source these are the rooted covers.
    """
    return cast(list[int], call("covers", source))


def occurrences(source: Source, length: int) -> list[int]:
    """The positions, from 0, at which the prefix of that length matches."""
    return cast(list[int], call("occurrences", source, length))


def cover_array(source: Source) -> Int32Array:
    """The length of the longest cover of each prefix, or 0."""
    return cast(Int32Array, call("coverArray", source))


def shortest_cover_array(source: Source) -> Int32Array:
    """The length of the shortest cover of each prefix, or the prefix's own length."""
    return cast(Int32Array, call("shortestCoverArray", source))


def sliding_covers(x: Letters) -> list[int]:
    """All lengths with a chain of windows in which each matches the one before.

    On a word of over 2,500 letters that matches itself in many ways, the search may give up
    with an InputError.
    """
    return cast(list[int], call("slidingCovers", x))


def sliding_chain(x: Letters, length: int) -> list[int] | None:
    """The starts of one chain of windows in which each matches the one before, or None."""
    return cast(list[int] | None, call("slidingChain", x, length))


def solid_covers(x: Letters) -> list[int]:
    """All lengths at which one string of single letters covers the word.

    The problem is NP-complete. Beyond 1,000 letters or 12 uncertain positions, the search may
    give up with an InputError.
    """
    return cast(list[int], call("solidCovers", x))


def solid_cover(x: Letters, length: int) -> Word | None:
    """One string of single letters of that length that covers the word, or None."""
    return cast(Word | None, call("solidCover", x, length))


def enhanced_cover_array(source: Source) -> EnhancedCovers:
    """For each prefix, the shortest of the borders that cover most positions.

    Gives two arrays: `lengths`, and `covered`, the count of those positions.
    """
    return cast(EnhancedCovers, call("enhancedCoverArray", source))
