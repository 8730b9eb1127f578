"""Choose the materials of rotor and casing, or take those that the spec names or describes."""

import math
from collections.abc import Callable
from typing import TypeVar

from geomgen.checks.strength import FLASHING
from geomgen.errors import InputError
from geomgen.geometry.casings.inline import InlineCasing
from geomgen.geometry.casings.pressure import THICKEST_WALL
from geomgen.geometry.casings.volute import VoluteShape
from geomgen.pumps.own_material import own_material
from geomgen.pumps.settings import build_standard, process
from geomgen.spec import Spec
from geomgen.spec.model import CUSTOM
from geomgen.standards.materials import Material

Drawn = TypeVar("Drawn")
Walled = VoluteShape | InlineCasing
# A casing is made of one of these for its pressure alone. A dearer alloy is a last resort.
_USUAL = ("grey-iron", "ductile-iron", "carbon-steel", "stainless-steel", "petg", "nylon", "resin")

_WORTH = 1.2  # a dearer material has to make the wall thinner by more than this factor
_USUAL_WALL = 0.1  # over the impeller's diameter; our own rule


def named_material(spec: Spec, name: str) -> Material:
    """Return a listed material, or the spec's own, at the liquid's temperature."""
    material = own_material(spec) if name == CUSTOM else process(spec).material(name)
    return material.at(spec.fluid.temperature)


def _named(spec: Spec, name: str | None) -> str | None:
    """Return the name, which is that of the user's own material unless a key says where it goes."""
    everywhere = spec.material.given and CUSTOM not in (
        spec.manufacturing.material,
        spec.casing.material,
    )
    return name or (CUSTOM if everywhere else None)


def rotor_material(spec: Spec, tip_speed: float) -> Material:
    """Return the one named, else the process's first that bears the tip speed and temperature."""
    if name := _named(spec, spec.manufacturing.material):
        return named_material(spec, name)
    offered = [named_material(spec, name) for name in process(spec).materials]
    able = (
        material for material in offered if material.in_range and material.tip_speed >= tip_speed
    )
    return next(able, None) or max(
        offered, key=lambda m: (m.in_range, m.cold_tip_speed, m.max_temperature)
    )


def strong_enough(spec: Spec, usual: Material, stress: Callable[[Material], float]) -> Material:
    """Return the first material from the `usual` on that bears its `stress`, unless one is named.

    If none does, the usual one stays, and its check fails.
    """
    if _named(spec, spec.manufacturing.material):
        return usual
    names = process(spec).materials
    offered = (named_material(spec, name) for name in names[names.index(usual.name) :])
    able = (m for m in offered if m.in_range and m.tip_speed >= usual.tip_speed)
    return next((m for m in able if stress(m) <= m.design_stress), usual)


def with_casing_material(
    spec: Spec, rotor: Material, draw: Callable[[Material], tuple[Drawn, Walled]]
) -> Drawn:
    """Draw the casing in the named material, or in the first from the rotor's on that suits it.

    One suits if it bears the temperature, is not brittle round a liquid that flashes, has flanges
    for the pressure, and needs a wall under a tenth of the diameter. If none does, the one that
    comes nearest is taken, and the checks tell whether it holds.
    """
    if name := _named(spec, spec.casing.material) or spec.manufacturing.material:
        return draw(named_material(spec, name))[0]
    names = process(spec).materials
    later = [named_material(spec, name) for name in names[names.index(rotor.name) + 1 :]]
    offered = [
        rotor,
        *(m for m in later if m.in_range and m.design_stress >= 0.9 * rotor.design_stress),
    ]
    if spec.fluid.vapour_pressure > FLASHING:
        offered = [material for material in offered if not material.brittle] or offered
    if build_standard(spec).steel_casing:
        offered = [m for m in offered if m.flanges.endswith("steel")] or offered
    found: list[tuple[tuple[float, float], Drawn]] = []
    refusals = []
    for material in offered:
        if material.name not in (*_USUAL, rotor.name) and any(not rank[0] for rank, _ in found):
            break
        try:
            drawn, casing = draw(material)
        except InputError as refusal:
            refusals.append(refusal)
            continue
        unsafe, wall = _shortfall(casing)
        if not unsafe and wall <= 1:
            return drawn
        found.append(((unsafe, 0 if unsafe else wall), drawn))
    if not found:
        raise refusals[0]
    safest, thinnest = min(rank for rank, _ in found)
    return next(d for (unsafe, wall), d in found if unsafe == safest and wall <= _WORTH * thinnest)


def _shortfall(casing: Walled) -> tuple[float, float]:
    """Return by what fraction flanges or wall fall short, and the wall over the usual thickest."""
    loading, diameter = casing.loading, casing.loading.outlet_diameter
    rated = min(end.pressure for end in casing.ends) / loading.pressure
    seated = (
        min(end.wall / end.min_wall for end in casing.ends)
        if casing.pins.wall_thickness is None
        else 1
    )
    unsafe = max(1 - rated, 1 - seated, casing.required_wall / (THICKEST_WALL * diameter) - 1, 0)
    usual = max(_USUAL_WALL * diameter, 1.5 * loading.process.min_casing_wall(diameter))
    return math.ceil(unsafe * 100 - 1e-7) / 100, casing.required_wall / usual
