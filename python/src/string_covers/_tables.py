"""Prefix tables and borders."""

from collections.abc import Iterable
from typing import Any, Literal, cast

from ._names import row_names, snake_keys
from ._types import ArrayName, Int32Array, Letters, Numbers, Source
from ._wire import Notation, Word, call


def prefix_table(x: Letters | Numbers) -> Int32Array:
    """For each position, the length of the longest match with the prefix.

    An array of integers is taken as letters here, not as a table.
    """
    return cast(Int32Array, call("prefixTable", x))


def border_array(source: Source) -> Int32Array:
    """The length of the longest border of each prefix, or 0."""
    return cast(Int32Array, call("borderArray", source))


def border_to_prefix(beta: Numbers) -> Int32Array:
    """The prefix table of the regular strings with this border array; an error if none."""
    return cast(Int32Array, call("borderToPrefix", beta))


def borders(source: Source) -> list[int]:
    """The lengths of all non-empty borders of the whole, ascending."""
    return cast(list[int], call("borders", source))


def border_lists(source: Source) -> list[list[int]]:
    """All non-empty borders of each prefix: the extended border array."""
    return cast(list[list[int]], call("borderLists", source))


def is_feasible(array: Numbers) -> bool:
    """Whether the array is the prefix table of some string, regular or not."""
    return cast(bool, call("isFeasible", array))


def is_regular(table: Numbers) -> bool:
    """Whether the array is the prefix table of some regular string."""
    return cast(bool, call("isRegular", table))


def infer_word(table: Numbers) -> Word:
    """A Word with this prefix table: the least regular one, or else an indeterminate one."""
    return cast(Word, call("inferWord", table))


def array_rows(
    source: Source,
    *,
    rows: Iterable[ArrayName] | None = None,
    notation: Notation | None = None,
    origin: Literal[0, 1] | None = None,
) -> list[dict[str, Any]]:
    """One dict for each position, with its entry of each array in `rows`, for a DataFrame.

    `notation` parses a str instead of taking it literally. `origin` numbers the first position.
    """
    records = call("arrayRows", source, rows=row_names(rows), notation=notation, origin=origin)
    return [snake_keys(record) for record in records]
