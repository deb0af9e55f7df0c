"""The library's names are in camel case, and this package's in snake case."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from ._errors import InputError


@lru_cache(maxsize=256)
def camel_case(name: str) -> str:
    return re.sub(r"_([a-z])", lambda match: match[1].upper(), name)


@lru_cache(maxsize=256)
def snake_case(name: str) -> str:
    return re.sub(r"[A-Z]", lambda match: f"_{match[0].lower()}", name)


def snake_keys(record: Mapping[str, Any]) -> dict[str, Any]:
    return {snake_case(key): value for key, value in record.items()}


def row_names(rows: Iterable[str] | None) -> list[str] | None:
    if rows is None:
        return None
    if isinstance(rows, str) or not isinstance(rows, Iterable):
        raise InputError(f'Expected the rows as a list such as ["pi", "gamma"], not {rows!r}.')
    return [camel_case(str(row)) for row in rows]
