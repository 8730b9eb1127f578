"""The root finders, and the fields of a refusal."""

import math
import pickle

import pytest

from hydraulics.errors import Refusal, SizingError, demand_fit
from hydraulics.solve import rising_root, root_or_bound

EYE = Refusal("the eye is small", "raise it", keys="a.eye a.hub", value=0.01, limit=(0.02, 0.1))
SPEED = Refusal("the speed is missing", keys=["duty.speed"])


def fields(error):
    return type(error), str(error), error.cause, error.mend, error.keys, error.value, error.limit


@pytest.mark.parametrize("find", [rising_root, root_or_bound])
@pytest.mark.parametrize(
    ("function", "root"),
    [(lambda x: x**9 - 512, 2), (math.log, 1), (lambda x: x - 0.1, 0.1), (lambda x: x - 5, 5)],
    ids=["steep", "concave", "at the lower bound", "at the upper bound"],
)
def test_a_crossing_is_found(find, function, root):
    assert find(function, 0.1, 5) == pytest.approx(root, rel=1e-10)


@pytest.mark.parametrize(("root", "bound"), [(-1, 0), (7, 5)])
def test_without_a_crossing_one_finder_raises_and_the_other_gives_the_nearer_bound(root, bound):
    with pytest.raises(SizingError, match="no solution from 0 to 5") as caught:
        rising_root(lambda x: x - root, 0, 5)
    assert caught.value.limit == (0, 5)
    assert root_or_bound(lambda x: x - root, 0, 5) == bound


def test_a_root_that_rounding_puts_past_its_bound_is_accepted():
    assert rising_root(lambda x: x - (0.1 + 0.2), 0, 0.3) == 0.3


def test_a_tolerance_ends_the_search_early():
    assert 1e-6 < abs(root_or_bound(lambda x: x * x - 2, 0, 5, tolerance=0.1) ** 2 - 2) <= 0.1


def test_a_search_that_does_not_converge_raises_with_its_residual():
    with pytest.raises(SizingError, match="did not converge: residual nan"):
        root_or_bound(lambda x: {0: -1, 5: 1}.get(x, math.nan), 0, 5)


def test_a_refusal_has_its_fields_beside_its_text():
    assert str(EYE) == "the eye is small; raise it"
    assert (EYE.keys, EYE.value, EYE.limit) == (("a.eye", "a.hub"), 0.01, (0.02, 0.1))
    assert (str(SPEED), SPEED.keys, SPEED.value) == ("the speed is missing", ("duty.speed",), None)
    assert EYE.faults == (EYE,)


def test_one_fault_keeps_its_fields_in_another_class_and_takes_a_hint():
    error = SizingError.of(EYE, hint=" a little")
    assert fields(error)[:2] == (SizingError, "the eye is small; raise it a little")
    assert fields(error)[4:] == fields(EYE)[4:]


def test_several_faults_have_a_line_each():
    error = SizingError.of(EYE, SPEED)
    assert str(error).splitlines() == [str(EYE), str(SPEED)]
    assert (error.faults, error.keys) == ((EYE, SPEED), ("a.eye", "a.hub", "duty.speed"))


@pytest.mark.parametrize("error", [EYE, SizingError.of(EYE), SizingError.of(EYE, SPEED)])
def test_a_refusal_passes_between_processes_with_its_fields_and_faults(error):
    copy = pickle.loads(pickle.dumps(error))
    assert list(map(fields, (copy, *copy.faults))) == list(map(fields, (error, *error.faults)))


def test_a_length_that_does_not_fit_is_refused_with_its_bounds():
    demand_fit("casing.width", None, 0.02, 0.3, "an impeller")
    demand_fit("casing.width", 0.02, 0.02, 0.3, "an impeller")
    with pytest.raises(SizingError, match=r"is 10 mm, but .* must be 20 mm to 300 mm") as caught:
        demand_fit("casing.width", 0.01, 0.02, 0.3, "an impeller")
    assert fields(caught.value)[4:] == (("casing.width",), 0.01, (0.02, 0.3))
