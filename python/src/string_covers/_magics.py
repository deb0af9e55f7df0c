"""IPython's %covers, %%covers and %stepper."""

import re
from typing import Any

from IPython.core.error import UsageError
from IPython.core.magic import Magics, line_cell_magic, line_magic, magics_class, no_var_expand

from ._errors import InputError
from ._widgets import explorer, stepper

_OPTION = re.compile(r"--(\w+)[= ]\s*(\S+)\s*")


@magics_class
class CoverMagics(Magics):
    # Without no_var_expand, IPython would read the set in a{1,2}b as an expression.
    @no_var_expand
    @line_cell_magic
    def covers(self, line: str, cell: str = "") -> object:
        """Show the explorer: %covers [--notation iupac] WORD, or %%covers with the word below."""
        return _show(explorer, f"{line}\n{cell}", ["notation"])

    @no_var_expand
    @line_magic
    def stepper(self, line: str) -> object:
        """Show the stepper: %stepper [--algorithm A] [--variant V] [--notation N] WORD."""
        return _show(stepper, line, ["algorithm", "variant", "notation"])


def _show(widget: Any, text: str, known: list[str]) -> object:
    options = {}
    text = text.strip()
    while option := _OPTION.match(text):
        if option[1] not in known:
            raise UsageError(f"Unknown option --{option[1]}: use --{', --'.join(known)}.")
        options[option[1]] = option[2]
        text = text[option.end() :]
    try:
        return widget(text, **options) if text else widget(**options)
    except InputError as error:
        # IPython shows this kind without a traceback.
        raise UsageError(str(error)) from None
