"""Words from text and files, and back."""

import os
from typing import IO, cast

from ._types import (
    Seq,
    SequenceRecord,
)
from ._wire import Notation, Word, call


def parse(text: str | Seq, *, notation: Notation = "sets") -> Word:
    """A Word from text in the notation "sets", as in a{a,b}*, or "plain" or "iupac".

    Other functions take a str literally: sets, holes and IUPAC codes come in through this one.
    """
    return cast(Word, call("parse", text, notation=notation))


def format(word: Word, *, notation: Notation | None = None) -> str:
    """Text that `parse` reads back, in the word's own notation or the one given."""
    return cast(str, call("format", word, notation=notation))


def read_sequences(
    file: str | os.PathLike[str] | bytes | IO[str] | IO[bytes], *, notation: Notation | None = None
) -> list[SequenceRecord]:
    """The `name`, `word` and `notes` of each record of a sequence file, gzipped or not.

    Takes a path, an open file, or the content. A str is content if it has a line break or starts
    with ">", and else a path. The format is recognised by the content: FASTA, FASTQ, GenBank,
    EMBL, a table or bare text. `notes` say what was dropped or assumed, and `notation` overrides
    the guess.
    """
    is_text = isinstance(file, str) and ("\n" in file or file.startswith(">"))
    if isinstance(file, str | os.PathLike) and not is_text:
        with open(file, "rb") as opened:
            return read_sequences(opened, notation=notation)
    # One byte too many is enough for the library to refuse a file of any size.
    content = file.read(call("maxFileBytes") + 1) if hasattr(file, "read") else file
    sent = memoryview(content) if isinstance(content, bytes | bytearray) else content
    return cast(list[SequenceRecord], call("readSequences", sent, notation=notation))
