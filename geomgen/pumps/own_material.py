"""The material that a spec describes under [material], and the names that a spec may give."""

import math
from dataclasses import replace
from operator import attrgetter

from geomgen.errors import InputError
from geomgen.pumps.settings import process
from geomgen.spec import Spec
from geomgen.spec.model import CUSTOM
from geomgen.spec.words import quoted
from geomgen.standards.materials import MATERIALS, PROCESSES, ROOM, Material

_NEEDED = ("density", "design_stress", "modulus", "min_temperature", "max_temperature")
_SOFTEST_METAL = 30e9  # Pa; a material of a lower modulus counts as a plastic
_AS_GIVEN = (
    "density", "modulus", "poisson", "yield_strength", "corrosion_allowance", "shrinkage",
    "min_temperature",
)  # fmt: skip


def own_material(spec: Spec) -> Material:
    """Take what [material] leaves out from the material that it is `like`, or from our own rules.

    By those it is brittle, yields at 2 S, bears a tip speed of 0.9 √(S / ρ), and has half its
    strength at its highest temperature. Its flanges keep a table's rating only if it is no weaker
    than the material that it is like.
    """
    given = spec.material
    if given.like:
        listed = process(spec).material(given.like)
    else:
        assert given.design_stress and given.density  # `refuse_materials` has made sure
        stress = given.design_stress
        tip, cold = 0.9 * math.sqrt(stress / given.density), ((ROOM, stress),)
        listed = Material("", "brittle", "", 0, 0, 0.3, 2 * stress, tip, 0.0, 0.0, ROOM, cold)
    base = listed.derated((given.design_stress or listed.cold_stress) / listed.cold_stress)
    top = given.max_temperature or base.max_temperature
    stresses = (*(p for p in base.stresses if p[0] < top), (top, base.at(top).design_stress))
    if given.hot_design_stress or top > base.max_temperature:
        hot = given.hot_design_stress or min(base.cold_stress / 2, stresses[-1][1])
        stresses = (stresses[0], (top, hot))
    family = "plastic" if (given.modulus or base.modulus) < _SOFTEST_METAL else base.family
    if given.brittle not in (None, base.brittle) and family != "plastic":
        family = "brittle" if given.brittle else "cast"
    weaker = any(stress < 0.999 * listed.at(kelvin).design_stress for kelvin, stress in stresses)
    values = {name: getattr(given, name) for name in _AS_GIVEN} | {
        "cold_tip_speed": given.tip_speed
    }
    return replace(
        base,
        name=given.name or CUSTOM,
        family=family,
        flanges="" if weaker or family != base.family else base.flanges,
        stresses=stresses,
        **{name: value for name, value in values.items() if value is not None},
    )


def refuse_materials(spec: Spec) -> None:
    """Refuse a material that the process does not work, or one of the user's that is not whole."""
    way, own = process(spec), spec.material
    named = {key: attrgetter(key)(spec) for key in ("manufacturing.material", "casing.material")}
    for key, name in named.items():
        if name not in (None, CUSTOM, *way.materials):
            others = " or ".join(p.name for p in PROCESSES.values() if name in p.materials)
            raise InputError(
                f"{key} = {quoted(spec._wording.values[key])}: {way.name} does not work it",
                f"choose from {', '.join(way.materials)}, or set manufacturing.process to {others}",
                keys=(key, "manufacturing.process"),
                value=name,
            )
    if not own.given and CUSTOM not in named.values():
        return
    if all(name not in (None, CUSTOM) for name in named.values()):
        raise InputError(
            "[material] describes a material that no part is made of",
            f'set manufacturing.material or casing.material to "{CUSTOM}", or leave it out',
            keys="manufacturing.material casing.material",
        )
    lacking = [f"material.{name}" for name in _NEEDED if getattr(own, name) is None]
    if lacking and not own.like:
        mend = "give them, or name a listed material in material.like to take them from"
        cause = f"[material] lacks {', '.join(lacking)}"
        raise InputError(cause, mend, keys=(*lacking, "material.like"))
    found = own_material(spec)
    for name, wrong, cause in (
        ("name", found.name in MATERIALS, "is that of a listed material"),
        ("hot_design_stress", found.stresses[-1][1] > found.cold_stress, "is above that at 20 °C"),
        ("min_temperature", found.min_temperature >= found.max_temperature, "leaves no range"),
        ("yield_strength", found.yield_strength < found.cold_stress, "is under the design stress"),
    ):
        if wrong:
            key, value = f"material.{name}", spec._wording.values.get(f"material.{name}")
            raise InputError(f"{key} = {quoted(value)} {cause}", "change it", keys=key, value=value)
