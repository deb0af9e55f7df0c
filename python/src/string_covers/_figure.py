"""A drawn figure, which shows itself in a notebook and saves itself."""

import base64
import html
import os
from pathlib import Path

from ._errors import InputError
from ._node import Message
from ._wire import ask


class Figure:
    """What the `*_plot` functions give. It has a `title`, and its text as `svg` and `tikz`.

    The figures of a string take these options:

    - `width`: in pixels, 640 by default.
    - `notation`: parse a str in this notation, instead of taking it literally.
    - `window`: `(start, end)`, the part shown under the overview of a long string.
    - `focus`: `{"position": ..., "row": ...}`, the entry whose reason is drawn.
    - `origin`: 0 or 1 (the default), the number of the first position on the axis.
    """

    def __init__(self, request: Message) -> None:
        files = ask(request)
        self.title: str = files["title"]
        self.svg: str = files["svg"]
        self._tikz: str | None = files["tikz"]
        self._request = request

    @property
    def tikz(self) -> str:
        """A tikzpicture, for a LaTeX document that loads tikz. The two charts have none."""
        if self._tikz is None:
            raise InputError("A chart has no TikZ form. Save it as SVG.")
        return self._tikz

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write SVG to a path that ends in .svg, or TikZ to one that ends in .tex or .tikz."""
        file = Path(path)
        suffix = file.suffix.lower()
        if suffix not in (".svg", ".tex", ".tikz"):
            raise InputError(f"Cannot save as {file.name!r}: end the name in .svg, .tex or .tikz.")
        file.write_text(self.svg if suffix == ".svg" else self.tikz, encoding="utf-8")

    def __repr__(self) -> str:
        return f"<Figure: {self.title}>"

    def _repr_svg_(self) -> str:
        return self.svg

    def _repr_html_(self) -> str:
        # An untrusted notebook shows no SVG output, but it does show an image.
        data = base64.b64encode(self.svg.encode()).decode()
        return (
            f'<img src="data:image/svg+xml;base64,{data}" alt="{html.escape(self.title)}" '
            'style="max-width:100%">'
        )
