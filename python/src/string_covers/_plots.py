"""The figures."""

from collections.abc import Iterable, Mapping
from typing import Literal, NotRequired, TypedDict, Unpack

from ._figure import Figure
from ._names import camel_case, row_names, snake_case
from ._paper import reference_to
from ._types import ArrayName, Letters, Measurement, Numbers, Source, Trace, check_records
from ._wire import Notation, options_of, request_for


class Focus(TypedDict):
    position: int
    row: NotRequired[str]


class View(TypedDict, total=False):
    width: int
    notation: Notation
    window: tuple[int, int]
    focus: Focus
    origin: Literal[0, 1]


def _draw(name: str, subject: object, view: View, /, **options: object) -> Figure:
    for option in view.keys() - View.__annotations__.keys():
        raise TypeError(f"{snake_case(name)}() got an unexpected keyword argument {option!r}")
    focus = view.get("focus")
    if isinstance(focus, Mapping) and "row" in focus:
        view["focus"] = {**focus, "row": camel_case(focus["row"])}
    return Figure(request_for(name, subject, options_of(**view, **options)))


def array_plot(
    source: Source,
    *,
    rows: Iterable[ArrayName] | None = None,
    compare: Mapping[ArrayName, Numbers] | None = None,
    compare_label: str | None = None,
    **view: Unpack[View],
) -> Figure:
    """The arrays in `rows`, lined up under the string.

    `compare` maps an array's name to other values to set beneath it, labelled `compare_label`.
    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    others = None if compare is None else {camel_case(name): compare[name] for name in compare}
    return _draw(
        "arrayPlot", source, view, rows=row_names(rows), compare=others, compare_label=compare_label
    )


def cover_plot(
    source: Source,
    *,
    prefix: int | None = None,
    lengths: Iterable[int] | None = None,
    ranges: bool | None = None,
    enhanced: bool | None = None,
    **view: Unpack[View],
) -> Figure:
    """Covers and failing borders, copy by copy, for the whole or a `prefix`.

    `lengths` chooses which, `ranges` adds their ranges, and `enhanced` names the enhanced
    cover.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw(
        "coverPlot",
        source,
        view,
        prefix=prefix,
        lengths=None if lengths is None else list(lengths),
        ranges=ranges,
        enhanced=enhanced,
    )


def border_plot(source: Source, *, prefix: int | None = None, **view: Unpack[View]) -> Figure:
    """The cascade of borders of the whole or a `prefix`.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("borderPlot", source, view, prefix=prefix)


def border_list_plot(source: Source, **view: Unpack[View]) -> Figure:
    """The extended border array.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("borderListPlot", source, view)


def range_plot(
    source: Source,
    *,
    length: int | None = None,
    rows: Iterable[ArrayName] | None = None,
    **view: Unpack[View],
) -> Figure:
    """The ranges of the prefix table, with where a `length` is live, and further `rows`.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("rangePlot", source, view, length=length, rows=row_names(rows))


def cover_tree_plot(source: Source, **view: Unpack[View]) -> Figure:
    """The cover tree.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("coverTreePlot", source, view)


def match_plot(x: Letters, **view: Unpack[View]) -> Figure:
    """The letters that each position holds, and which positions match.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("matchPlot", x, view)


def chain_plot(
    x: Letters,
    *,
    length: int | None = None,
    kind: Literal["rooted", "sliding", "solid"] | None = None,
    **view: Unpack[View],
) -> Figure:
    """A chain of windows of a `length` and `kind`, or the pair at which it fails.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("chainPlot", x, view, length=length, kind=kind)


def seed_plot(
    source: Source, *, kind: Literal["any", "left"] | None = None, **view: Unpack[View]
) -> Figure:
    """The shortest seed, or with `kind="left"` the shortest left seed.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("seedPlot", source, view, kind=kind)


def seed_map_plot(x: Letters, **view: Unpack[View]) -> Figure:
    """All seeds as a map of start against length, with the copies of the one in `focus`.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("seedMapPlot", x, view)


def partial_cover_plot(x: Letters, *, share: float | None = None, **view: Unpack[View]) -> Figure:
    """The staircase of partial covers.

    The copies are those of the shortest that holds a `share` of the positions, 0.75 by default.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("partialCoverPlot", x, view, share=share)


def region_plot(x: Letters, *, min_length: int | None = None, **view: Unpack[View]) -> Figure:
    """A map of the covered regions, with the tandem repeats in a row of their own.

    `min_length` is 24 by default, or 2 for a string of up to 200 letters.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("regionPlot", x, view, min_length=min_length)


def trace_plot(trace: Trace, *, step: int | None = None, **view: Unpack[View]) -> Figure:
    """One `step` of a trace, counted from 0; by default the last.

    Also takes `width`, `notation`, `window`, `focus` and `origin`: see `Figure`.
    """
    return _draw("tracePlot", reference_to(trace), view, step=step)


def growth_plot(
    algorithm: Literal["pcr", "pcind"], *, up_to: int | None = None, width: int | None = None
) -> Figure:
    """A chart of the algorithm's steps on its worst case, for lengths `up_to` 100 to 20,000."""
    return Figure(request_for("growthPlot", algorithm, up_to=up_to, width=width))


def experiment_plot(
    measurements: Iterable[Measurement],
    *,
    scale: Literal["total", "log", "per-letter"] = "total",
    width: int | None = None,
) -> Figure:
    """A chart of results of `measure_pcind` against the length."""
    points = list(measurements)
    check_records(points, Measurement, "measure_pcind")
    return Figure(request_for("experimentPlot", points, scale=scale, width=width))
