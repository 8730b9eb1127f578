"""Checks of what keeps a pump safe: pressure, temperature, speed, torque and cavitation.

A limit of strength has no slack, so it fails as soon as it is passed.
"""

from collections.abc import Callable, Sequence

from geomgen.checks.check import Check, judge, rounded_up
from geomgen.geometry.casings.nozzles import STANDARDS, Nozzle
from geomgen.geometry.casings.pressure import THICKEST_WALL, Loading
from geomgen.standards.flange_ratings import allowed_pressure
from geomgen.standards.flanges import flanges, ratings
from geomgen.standards.materials import PROCESSES, Material, Process
from hydraulics import eye, shaft

FLASHING = 2e5  # Pa; a liquid of a higher vapour pressure, as water over 120 °C, flashes in a leak
PLASTIC_PRESSURE = 6e5  # Pa, the most that we allow in a plastic casing


def _other_material(
    key: str, process: Process, kelvin: float, able: Callable[[Material], bool]
) -> str:
    """Name the materials of this process that would do, or else those that can be machined."""
    for way in (process, PROCESSES["machining"]):
        offered = (way.material(name).at(kelvin) for name in way.materials)
        if names := [material.name for material in offered if material.in_range and able(material)]:
            other = "" if way is process else f"manufacturing.process to {way.name} and "
            return f"set {other}{key} to {' or '.join(names[:3])}"
    return "no listed material will do, so describe one under [material]"


def pressure_checks(loading: Loading, rise: float, ends: Sequence[Nozzle]) -> list[Check]:
    """Check the design pressure against the pump's highest, and the flanges against it.

    `rise` is the highest pressure in Pa that the pump adds to that at its inlet.
    """
    material, pressure = loading.material, loading.pressure
    highest = max(loading.inlet_pressure, 0) + rise
    checks = [
        judge(
            "design_pressure", pressure, "Pa", highest, None, slack=0,
            purpose="The casing bears the inlet pressure and the pump's highest head together.",
            too_low=f"With {loading.inlet_pressure / 1e5:.3g} bar at its inlet, the pump exceeds "
            "its design pressure: raise casing.design_pressure to "
            f"{rounded_up(highest / 1e5)} bar, or release casing.design_pressure.",
        ),
        judge(
            "flange_rating", min(end.pressure for end in ends), "Pa", pressure, None, slack=0,
            purpose="The flanges bear the design pressure in their material, at its temperature.",
            too_low=_flange_advice(loading, ends),
        ),
    ]  # fmt: skip
    if material.family == "plastic":
        metal = _other_material(
            "manufacturing.material", loading.process, material.temperature,
            lambda other: other.family != "plastic",
        )  # fmt: skip
        checks.append(
            judge(
                "plastic_pressure", pressure, "Pa", None, PLASTIC_PRESSURE, slack=0,
                purpose="The pressure is low enough for a plastic casing.",
                too_high=f"A plastic casing may burst or creep at this pressure: {metal}.",
            )
        )  # fmt: skip
    return checks


def _flange_advice(loading: Loading, ends: Sequence[Nozzle]) -> str:
    weakest, material = min(ends, key=lambda end: end.pressure), loading.material
    bore = max(end.flange.bore for end in ends)
    standards = STANDARDS[::-1] if weakest.flange.standard == STANDARDS[1] else STANDARDS

    def ratings_in(other: Material) -> list[int]:
        every = (flanges(name, r) for name in standards for r in ratings(name) if r >= 16)
        fitting = (next((f for f in series if f.bore >= 0.97 * bore), None) for series in every)
        return [f.rating for f in fitting if f and allowed_pressure(f, other) >= loading.pressure]

    rated = _other_material(
        "casing.material", loading.process, material.temperature, lambda m: bool(ratings_in(m))
    )
    if weakest.flange.standard == "hose":
        also = f" and {rated}" if rated.startswith("set") and not ratings_in(material) else ""
        return f"A hose may blow off at this pressure: set casing.connection to flange{also}."
    bears = f"bears {weakest.pressure / 1e5:.3g} bar" if weakest.pressure else "has no rating"
    cause = f"{weakest.flange.name} {bears} in {material.name} at this temperature"
    stronger = _other_material(
        "casing.material", loading.process, material.temperature,
        lambda other: allowed_pressure(weakest.flange, other) >= loading.pressure,
    )  # fmt: skip
    if able := ratings_in(material):
        return f"{cause}: set casing.flange_rating to {able[0]}."
    if stronger.startswith("set"):
        return f"{cause}: {stronger}."
    if rated.startswith("set"):
        return f"{cause}: release casing.flange_rating and {rated}."
    return f"{cause}, and no listed flange bears the pressure: lower duty.head."


def material_checks(rotor: Material, casing: Material, process: Process, tip: float) -> list[Check]:
    """Check the tip speed in m/s against the rotor, and the temperature against both materials."""
    kelvin, both = rotor.temperature, (rotor, casing)
    unfit, key = (casing, "casing") if rotor.in_range else (rotor, "manufacturing")
    fast = _other_material("manufacturing.material", process, kelvin, lambda m: m.tip_speed >= tip)
    other = _other_material(f"{key}.material", process, kelvin, lambda m: m.tip_speed >= tip)
    if not (rotor.in_range or casing.in_range or rotor.name == casing.name):
        other += " and release casing.material"
    return [
        judge(
            "tip_speed", tip, "m/s", None, rotor.tip_speed, slack=0,
            purpose=f"{rotor.name.capitalize()} bears the tip speed.",
            too_high=f"Too fast for {rotor.name}: {fast}, or raise duty.stages.",
        ),
        judge(
            "temperature", kelvin, "K", max(m.min_temperature for m in both),
            min(m.max_temperature for m in both), slack=0,
            purpose="Rotor and casing keep their strength and toughness at this temperature.",
            too_low=f"Too cold for {unfit.name}, which turns brittle: {other}.",
            too_high=f"Too hot for {unfit.name}: {other}.",
        ),
    ]  # fmt: skip


def flashing_checks(loading: Loading, vapour_pressure: float) -> list[Check]:
    """Check that a brittle casing holds no liquid that would flash. The limits are our own."""
    material = loading.material
    if not material.brittle:
        return []
    tough = _other_material(
        "casing.material", loading.process, material.temperature, lambda other: not other.brittle
    )
    check = judge(
        "vapour_pressure", vapour_pressure, "Pa", None, FLASHING, slack=2,
        purpose="The liquid would not flash if the brittle casing cracked.",
        too_high=f"A casing of {material.name} breaks without warning, and this liquid would "
        f"flash: {tough}.",
    )  # fmt: skip
    return [check]


def wall_advice(required: float, loading: Loading) -> str:
    """Return the mend of a wall that is too thin."""
    if 1.01 * required < THICKEST_WALL * loading.outlet_diameter:
        wall = rounded_up(1e3 * required)
        return f"The wall is too thin: raise casing.wall_thickness to {wall} mm."
    material = loading.material
    needed = 1.5 * material.design_stress * required / (THICKEST_WALL * loading.outlet_diameter)
    stronger = _other_material(
        "casing.material", loading.process, material.temperature, lambda m: m.design_stress > needed
    )
    return f"No wall of {material.name} is stout enough: {stronger}."


def spin_check(spin: float, rotor: Material, process: Process) -> Check:
    """Check the stress of an impeller at speed. `spin` is that stress over the density."""
    stronger = _other_material(
        "manufacturing.material", process, rotor.temperature,
        lambda other: other.density * spin <= other.design_stress,
    )  # fmt: skip
    mend = f"{stronger}, or " if stronger.startswith("set") else ""
    return judge(
        "rotor_stress", rotor.density * spin, "Pa", None, rotor.design_stress, slack=0,
        purpose="Shrouds and blades bear their own spin.",
        too_high=f"The impeller may crack at speed: {mend}raise impeller.shroud_thickness.",
    )  # fmt: skip


def shaft_check(diameter: float, power: float, speed: float) -> Check:
    """Check the torsion of the shaft, from the duty's power in W and the speed in rpm."""
    return judge(
        "shaft_stress", shaft.shaft_stress(power, speed, diameter), "Pa", None, shaft.SHEAR_STRESS,
        slack=0,
        purpose="A steel shaft carries the largest torque with room for bending.",
        too_high="Torsion leaves too little room for bending: raise impeller.shaft_diameter to "
        f"{rounded_up(1e3 * shaft.shaft_diameter(power, speed) - 1e-9)} mm.",
    )  # fmt: skip


def npsh_check(
    available: float, required: float, weight: float, inlet: float | None, unadjusted: float
) -> Check:
    """Check the margin of NPSHa over NPSHr, in m. It fails where no margin is left.

    `inlet` is the gauge pressure in Pa if that sets the NPSHa, and `weight` is ρ g. A pump is
    adjusted to a low NPSHa, so the advice allows for its `unadjusted` NPSHr.
    """
    highest = max(required, unadjusted)
    wanted = highest + eye.npsh_margin(highest)
    mend = f"duty.npsh_available to {rounded_up(wanted)} m"
    if inlet is not None:
        pressure = inlet + weight * (wanted - available)
        mend = f"duty.inlet_pressure to {rounded_up(pressure / 1e5, 4)} barg"
    cause = "The pump will cavitate" if available < required else "The margin is small"
    return judge(
        "npsh_margin", available - required, "m", eye.npsh_margin(required), None, slack=1,
        purpose="The NPSHa exceeds the pump's NPSH3 by a safe margin.",
        too_low=f"{cause}: raise {mend}, or lower duty.speed.",
    )  # fmt: skip
