"""Read a check's advice as a user would, and follow it."""

import re
import tomllib
from contextlib import nullcontext
from dataclasses import dataclass, field
from functools import cache
from unittest.mock import patch

import geomgen

KEY = re.compile(r"\b(?:duty|fluid|impeller|casing|manufacturing|recorded|losses)\.[a-z_]+")
_VERB = re.compile(r"\b(raise|lower|release|set|choose)\b", re.IGNORECASE)
_STATED = re.compile(r" to (-?\d[\d.e+]*(?<!\.)(?: (?:mm²|mm|barg|bar|m)\b)?|[a-z][a-z-]+)")
_COUNTS = ("impeller.blades", "casing.vanes", "duty.stages")
_NUDGE = 0.06  # by which a key is moved, where neither the advice nor the row gives a value


@dataclass(frozen=True)
class Row:
    """A pump whose check misses on one side, and the key that the advice names first.

    `to` is the value of that key, unless the advice states one or releases it. `further` has the
    values of any other keys that a nudge does not suit. Where the construction keeps the check in
    its range, `altered` names a constant of that construction and gives it another value.
    """

    check: str
    side: str
    template: str
    pins: dict
    key: str
    to: object = None
    further: dict = field(default_factory=dict)
    status: str = "fail"
    altered: tuple = ()

    def __str__(self):
        return f"{self.check}-{self.side}-{self.template}"


def keys(**pins):
    """Return pins by "section.key". A name without a section is that of an impeller's key."""
    return {k.replace("__", ".") if "__" in k else f"impeller.{k}": v for k, v in pins.items()}


@cache
def _sized(template, pins, altered):
    name, _, stored = template.partition(".")
    spec = sized(name, {}).to_dict() if stored else tomllib.loads(geomgen.template(name))
    with patch(*altered) if altered else nullcontext():
        return geomgen.size(spec, overrides=dict(pins))


def sized(template, pins, altered=()):
    """Size a template, or with ".json" after its name, the design.json that it gives."""
    return _sized(template, tuple(sorted(pins.items())), altered)


def named(checks, name):
    return next((check for check in checks if check.name == name), None)


def mends(advice):
    """Return each mend as a list of steps: the verb, the key, and any value that is stated."""
    found, verb, end = [], None, 0
    for key in KEY.finditer(advice):
        between, end = advice[end : key.start()], key.end()
        verb = [verb, *_VERB.findall(between)][-1]
        stated = _STATED.match(advice, end)
        step = verb and verb.lower(), key[0], stated and stated[1]
        if found and re.search(r" and (\w+ )?$", between):
            found[-1].append(step)
        else:
            found.append([step])
    return found


def present(design, key):
    """Return the value that a key has in a design, whether pinned or sized."""
    section, name = key.split(".")
    if (pinned := getattr(getattr(design.spec, section), name)) is not None:
        return pinned
    figures = design.to_dict()[section]
    names = (name + unit for unit in ("", "_m", "_m2", "_deg", "_rpm", "_pa"))
    return next(figures[name] for name in names if name in figures)


def changes(design, mend, values):
    """Return the overrides of one mend, after asserting that each goes the way of its verb."""
    found = {}
    for verb, key, stated in mend:
        if verb == "release":
            found[key] = None
        elif stated:
            assert key not in values, f"the advice states the value of {key}"
            found[key] = stated
        elif verb in ("raise", "lower"):
            now, sign = present(design, key), 1 if verb == "raise" else -1
            nudged = now + sign if key in _COUNTS else now + sign * _NUDGE * abs(now)
            found[key] = values.get(key, nudged if now else sign)
            assert sign * (found[key] - now) > 0, f"{key} is {now}, and the advice is to {verb} it"
        else:
            found[key] = values[key]
    return found


def miss(check):
    """Return how far a check lies outside its range. One that no longer applies has no miss."""
    if check is None or check.status == "pass":
        return 0
    limit = check.low if check.low is not None and check.value < check.low else check.high
    return abs(check.value - limit) / (abs(limit) or 1)
