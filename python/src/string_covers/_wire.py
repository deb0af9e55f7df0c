"""Calls to the library: JSON, with arrays in a block of bytes. See src/python/wire.ts."""

import json
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from ._errors import InputError
from ._names import camel_case
from ._node import Message, exchange

Notation = Literal["sets", "plain", "iupac"]

_INT32 = np.iinfo(np.int32)
_LONGEST_REPR = 60


@dataclass(frozen=True, eq=False, repr=False)
class Word:
    """A regular or indeterminate string, as `parse` gives it.

    It has a `len` and a `notation`, and `str` writes it in that notation. Two words are equal
    if they are written alike in the same notation.
    """

    notation: Notation
    _sets: str
    _codes: np.ndarray[Any, Any]

    @cached_property
    def _text(self) -> str:
        text: str = call("format", self)
        return text

    def __len__(self) -> int:
        return len(self._codes)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        if len(self) > _LONGEST_REPR:
            start = Word(self.notation, self._sets, self._codes[:_LONGEST_REPR])
            return f"<Word of {len(self):,} letters: {start}…>"
        notation = "" if self.notation == "sets" else f", notation={self.notation!r}"
        return f"parse({self._text!r}{notation})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Word):
            return NotImplemented
        return (self.notation, self._text) == (other.notation, other._text)

    def __hash__(self) -> int:
        return hash(self._text)


def call(name: str, /, *args: object, **options: object) -> Any:
    """Call a function of src/python/calls.ts. Options that are None keep their defaults."""
    return ask(request_for(name, *args, **options))


def ask(request: Message) -> Any:
    reply = _decode(exchange(request))
    if "refusal" in reply:
        raise InputError(reply["refusal"], reply.get("offset"))
    if "failure" in reply:
        raise RuntimeError(f"The library failed: {reply['failure']}")
    return reply["value"]


def options_of(**options: object) -> dict[str, object]:
    return {camel_case(name): value for name, value in options.items() if value is not None}


def request_for(name: str, /, *args: object, **options: object) -> Message:
    block = bytearray()

    def stored(array: np.ndarray[Any, Any]) -> dict[str, object]:
        at = len(block)
        block.extend(np.ascontiguousarray(array).data)
        return {"$": "uint8" if array.itemsize == 1 else "int32", "at": at, "size": array.nbytes}

    def plain(value: object) -> object:
        if isinstance(value, Word):
            codes = stored(value._codes)
            return {"$": "word", "notation": value.notation, "sets": value._sets, "codes": codes}
        if isinstance(value, memoryview):
            return stored(np.frombuffer(value, np.uint8))
        if isinstance(value, bytes | bytearray):
            raise InputError("Expected text, not bytes: decode them first.")
        if _is_seq(value):
            return str(value)
        if hasattr(value, "__array__"):
            array = np.asarray(value)
            return stored(array.astype(np.int32, copy=False)) if _fits(array) else array.tolist()
        if isinstance(value, Mapping):
            return dict(value)
        if isinstance(value, Sequence):
            return list(value)
        raise InputError(
            f"Expected text, a Word, a number or an array, not a value of type "
            f"{type(value).__name__}."
        )

    arguments = [*args, options_of(**options)] if options else args
    try:
        text = json.dumps({"name": name, "args": arguments}, default=plain, allow_nan=False)
    except InputError:
        raise
    except (TypeError, ValueError) as error:
        raise InputError(f"Expected finite numbers and plain values. {error}.") from None
    return Message(text, block)


def _is_seq(value: object) -> bool:
    # Biopython is optional, and whoever holds a Seq has imported it.
    module = sys.modules.get("Bio.Seq")
    return module is not None and isinstance(value, module.Seq | module.MutableSeq)


def _fits(array: np.ndarray[Any, Any]) -> bool:
    if array.ndim != 1 or array.dtype.kind not in "iu":
        return False
    return array.size == 0 or bool(_INT32.min <= array.min() and array.max() <= _INT32.max)


def _decode(reply: Message) -> Any:
    def revive(value: dict[str, Any]) -> object:
        kind = value.get("$")
        if kind is None:
            return value
        if kind == "word":
            return Word(value["notation"], value["sets"], value["codes"])
        dtype = np.dtype(kind)
        return np.frombuffer(reply.block, dtype, value["size"] // dtype.itemsize, value["at"])

    return json.loads(reply.json, object_hook=revive)
