from typing import Any

import pytest

import string_covers as sc


def test_each_kind_of_input() -> None:
    assert sc.counterexample(lambda x: sc.covers(x) == sc.borders(x)) == "aba"
    assert sc.counterexample(lambda x: "{" not in str(x), kind="indeterminate") == sc.parse("{a,b}")
    assert list(sc.counterexample(sc.is_regular, kind="table")) == [3, 1, 1]
    assert sc.counterexample(lambda x: x.max() < 3, kind="table", up_to=2) is None


def test_a_search_inside_a_claim_loses_no_input() -> None:
    seen = []

    def claim(x: str) -> bool:
        seen.append(x)
        return len(seen) % 900 > 0 or sc.counterexample(lambda y: y != "c", letters=3) == "c"

    assert sc.counterexample(claim, up_to=11) is None
    assert len(seen) == len(set(seen)) == 2**12 - 2


@pytest.mark.parametrize(
    ("claim", "message"),
    [
        (lambda x: x[1] == "a", "On .?a.?, the claim raised IndexError"),
        (lambda x: None, "is a return missing"),
        (len, "must give True or False"),
        ("x", "Expected a claim"),
    ],
)
def test_a_faulty_claim(claim: Any, message: str) -> None:
    with pytest.raises(sc.InputError, match=message):
        sc.counterexample(claim)
