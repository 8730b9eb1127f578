"""Fit a check's advice to the spec at hand.

Advice ends in a colon and its mends, the best first. Each mend is a step such as "raise
impeller.blades" or "set casing.kind to volute", or several steps joined by "and".
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from operator import attrgetter

from geomgen.checks.check import Check
from geomgen.pumps.compatibility import applies, takes
from geomgen.pumps.settings import process, with_keys
from geomgen.spec import Spec

_SECTIONS = ("duty", "fluid", "impeller", "casing", "manufacturing", "recorded")
_VERB, _KEY = "(?:raise|lower|release|set)", rf"(?:{'|'.join(_SECTIONS)})\.\w+"
_MENDS = re.compile(rf"(.*?: )({_VERB} {_KEY}.*?)(\.(?: .*)?)")
_OR = re.compile(rf"(?:, or |, | or )(?={_VERB} |{_KEY})")
_STEP = re.compile(rf"(?:({_VERB}) )?({_KEY})(.*)")
# The pins beside which a key is refused or has no effect.
_IN_THE_WAY = {
    "impeller.wrap_angle": ("impeller.angle_law",),
    "impeller.swirl_law": ("recorded.outlet_offsets",),
    "impeller.solidity": ("recorded.blade_sections",),
    "impeller.blade_thickness": ("recorded.blade_sections",),
    "casing.flange_rating": ("casing.flange_standard",),
    "casing.discharge_diameter": ("recorded.discharge_flange",),
}
Step = tuple[str, str, str]  # the verb, the key, and any " to ..."


def suited(check: Check, given: Spec, settled: Spec) -> Check:
    """Drop the mends that this pump does not take, and release the pins that would bar the rest.

    `given` is the user's spec, and `settled` the same with its type and kinds filled in.
    """
    if check.status == "pass" or not (found := _MENDS.fullmatch(check.advice)):
        return check
    cause, text, end = found.groups()
    pins, mends = _pins(given), list(_read(text))
    fitted = [steps for mend in mends if (steps := _fitted(mend, pins, settled))]
    if fitted == mends:
        return check
    if not fitted:
        return replace(check, advice=f"{cause}no key is known to mend it for this pump{end}")
    *others, last = (" and ".join(f"{v} {key}{to}" for v, key, to in mend) for mend in fitted)
    text = ", ".join([*others, f"or {last}"]) if others else last
    return replace(check, advice=f"{cause}{text}{end}")


def _read(text: str) -> Iterator[list[Step]]:
    """Yield the steps of each mend. A step without a verb has that of the one before."""
    verb = ""
    for mend in _OR.split(text):
        matches = filter(None, map(_STEP.fullmatch, mend.split(" and ")))
        yield [(verb := step[1] or verb, step[2], step[3]) for step in matches]


def _pins(spec: Spec) -> list[str]:
    sections = ((name, getattr(spec, name)) for name in _SECTIONS)
    return [
        f"{name}.{key}"
        for name, section in sections
        for key, field in type(section).model_fields.items()
        if getattr(section, key) != field.default
    ]


def _fitted(mend: list[Step], pins: list[str], spec: Spec) -> list[Step]:
    """Return the steps that this spec needs, or none if the mend does not suit it."""
    steps = [step for step in mend if step[0] != "release" or step[1] in pins]
    keys = [key for _, key, _ in steps]
    moved = (key for verb, key, _ in steps if verb != "release")
    if not all(takes(spec, key) for key in moved):
        return []
    choices = {key: to.split()[1] for verb, key, to in steps if verb == "set" and to}
    if any(attrgetter(key)(spec) == choice for key, choice in choices.items()):
        return []
    after = with_keys(spec, choices)
    barring = [pin for key in keys for pin in _IN_THE_WAY.get(key, ())]
    barring += [pin for pin in pins if applies(spec, pin) and not applies(after, pin)]
    if "manufacturing.process" in choices:
        materials = {"manufacturing": spec.manufacturing.material, "casing": spec.casing.material}
        offered = process(after).materials
        barring += [f"{part}.material" for part, name in materials.items() if name not in offered]
    released = (pin for pin in dict.fromkeys(barring) if pin in pins and pin not in keys)
    return steps + [("release", pin, "") for pin in released]
