"""Checks of axial pumps, and of the casings with vanes."""

import numpy as np

from geomgen.checks import casing
from geomgen.checks.check import Check, judge
from geomgen.checks.making import FACING, NARROWEST, THINNEST, Limited, min_distance, process_checks
from geomgen.checks.strength import pressure_checks
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.axial import PropellerShape
from geomgen.geometry.casings.bowl import BowlShape
from geomgen.geometry.casings.diffuser import DiffuserShape
from geomgen.geometry.casings.inline import InlineCasing
from geomgen.spec import Spec
from geomgen.standards.materials import Material, Process
from hydraulics.axial import sizing as axial
from hydraulics.axial.model import STALL_DIFFUSION, AxialModel, each
from hydraulics.casing.collector import diffuser_vanes, min_beat
from hydraulics.errors import mm
from hydraulics.impeller import Impeller
from hydraulics.methods.mixed import outer_solidity

# The mends for the vanes of a bowl or a diffuser, which only a record can make too thin.
_VANES = ("raise recorded.vane_thickness", "raise recorded.vane_thickness", "lower casing.vanes")


def inline_checks(inline: InlineCasing, min_wall: float) -> list[Check]:
    """Check the wall, the nozzle and the pressure of an inline casing."""
    nozzle = inline.nozzle
    mend = f"Raise casing.wall_thickness to {mm(inline.required_wall)}, or leave it out."
    return [
        casing.wall_check(min_wall, inline.required_wall, mend),
        judge(
            "nozzle_wall", nozzle.wall, "m", nozzle.min_wall, None, slack=0,
            purpose="The discharge bears the design pressure where it thins towards its flange.",
            too_low=f"{mend} If the nuts leave no room for it, raise casing.flange_rating.",
        ),
        *pressure_checks(inline.loading, inline.shutoff_pressure, inline.ends),
    ]  # fmt: skip


def _thickness(row: BladeRow, x: float) -> float:
    """Return the minimum thickness from root to tip, at a fraction of the blade's length."""
    w = row.blade.parameter(x)
    return min_distance(row.blade, ((w, 0), (w, 1)), ((-w - 0.01, 0), (-w + 0.01, 1)))


def row_limits(name: str, row: BladeRow, thicker: str, blunter: str, wider: str) -> list[Limited]:
    """Return the thickness, the trailing edge and the passage of a row, each with its mend."""
    edge = _thickness(row, 1 - 1.5 * (row.blade.tail or 0))
    between = min_distance(row.blade, *FACING, row.pitch)
    return [
        (f"{name}_thickness", _thickness(row, 0.3), THINNEST, thicker),
        (f"{name}_trailing_edge", edge, THINNEST, blunter),
        (f"{name}_passage", between, NARROWEST, wider),
    ]


def bowl_checks(bowl: BowlShape) -> list[Check]:
    """Check the bowl's passage, its vanes and its walls. The limit of evenness is our own."""
    return [
        judge(
            "bowl_unevenness", bowl.row.meridian.unevenness(), "", None, 0.1, slack=1,
            purpose="The bowl's area changes evenly from the impeller to the discharge.",
            too_high="The bowl bulges or necks: release casing.discharge_diameter and "
            "casing.wall_thickness and recorded.discharge_flange.",
        ),
        *process_checks(row_limits("guide_vane", bowl.row, *_VANES), bowl.inline.loading.process),
        *inline_checks(bowl.inline, bowl.min_wall),
        judge(
            "joint_thickness", bowl.joint, "m", bowl.required_joint, None, slack=0,
            purpose="The flanges of the joint are too stiff for their bolts to bend the bowl.",
            too_low="Release recorded.joint_thickness, raise casing.wall_thickness, or choose a "
            "stronger casing.material.",
        ),
        *casing.bolt_checks(bowl.bolts, bowl.inline.pins),
    ]  # fmt: skip


def diffuser_checks(diffuser: DiffuserShape, impeller: Impeller, process: Process) -> list[Check]:
    """Check the vanes against the blades that pass them, and that they can be made."""
    blades, vanes = impeller.vanes.at_outlet, diffuser.vanes.count
    return [
        judge(
            "vane_resonance", min_beat(blades, vanes), "", 2, None, slack=np.inf,
            purpose="No |i z − j zv| is 0 or 1 up to the third orders, so pulses cancel.",
            too_low=f"{blades} blades and {vanes} vanes shake the rotor or the pipes: set "
            f"casing.vanes to {diffuser_vanes(blades)}.",
        ),
        judge(
            "diffuser_gap_ratio", diffuser.collector.cutwater_diameter / impeller.outlet_diameter,
            "", 1.05, 1.10, slack=np.inf,
            purpose="The gap to the vanes evens out the blades' wakes.",
            too_low="Vanes this close are noisy and may crack: raise casing.cutwater_diameter.",
            too_high="So wide a gap adds friction: lower casing.cutwater_diameter.",
        ),
        *process_checks(row_limits("diffuser_vane", diffuser.row, *_VANES), process),
    ]  # fmt: skip


def axial_checks(
    model: AxialModel, shape: PropellerShape, material: Material, spec: Spec
) -> list[Check]:
    """Check the rows at the duty flow, their strength, and that they can be made.

    The bands round the usual solidity and NPSHr are our own.
    """
    machine, duty, rotor = model.machine, model.machine.duty, model.machine.rotor
    meeting, behind = machine.swirls(duty.flow)
    stalling = each(rotor, "lift", meeting) / [element.lift[-1] for element in rotor.elements]
    usual, inline = outer_solidity(duty.specific_speed), shape.housing.inline
    flatter = "lower impeller.pitch_offset"
    relief = "raise impeller.hub_diameter or impeller.solidity"
    if spec.impeller.pitch_offset > 0:
        relief = f"{flatter}, or raise impeller.solidity"
    elif spec.recorded.blade_sections:  # a larger hub relieves only blades that are sized for it
        relief = "raise impeller.solidity"
    hub_wall = shape.rotor.front[0] - shape.rotor.bore.reach
    blunter = "release recorded.trailing_edge_thickness"
    thicker = f"raise impeller.blade_thickness and {blunter}"
    anew = "release recorded.vane_sections and recorded.trailing_edge_thickness"
    limits: list[Limited] = [
        *row_limits("blade", shape.rotor.row, thicker, blunter, "lower impeller.blades"),
        *row_limits("guide_vane", shape.guide_vanes.row, anew, blunter, "lower casing.vanes"),
        ("hub_wall", hub_wall, THINNEST, "raise impeller.hub_diameter"),
    ]
    return [
        judge(
            "hub_ratio", machine.hub_diameter / machine.diameter, "", 0.3, 0.7,
            purpose="The hub is large enough to do its work, and small enough to pass the flow.",
            too_low="The roots are twisted and loaded too much: raise impeller.hub_diameter.",
            too_high="The passage is a narrow ring: lower impeller.hub_diameter.",
        ),
        judge(
            "solidity", rotor.solidities[-1], "", 0.8 * usual, max(1.5 * usual, 1.3),
            purpose="The tip's chord over its pitch suits the specific speed.",
            too_low="Short blades stall and cavitate early: raise impeller.solidity.",
            too_high="Long blades add friction: lower impeller.solidity.",
        ),
        judge(
            "stall_margin", stalling.max(), "", None, axial.STALL_MARGIN,
            purpose="Every section's lift keeps well under its greatest.",
            too_high=f"A section is near its stall: {relief}.",
        ),
        judge(
            "diffusion_factor", each(rotor, "diffusion", meeting).max(), "", None, STALL_DIFFUSION,
            purpose="The flow slows little enough on every cylinder not to separate.",
            too_high=f"The flow may separate at the hub: {flatter}.",
        ),
        judge(
            "guide_vane_diffusion", each(machine.vanes, "diffusion", behind).max(), "",
            None, STALL_DIFFUSION,
            purpose="The guide vanes take out the swirl without separation.",
            too_high=f"The guide vanes may stall: {flatter}.",
        ),
        judge(
            "cavitation_ratio", float(model(np.array(duty.flow)).npsh) / axial.thoma_npsh(duty), "",
            None, 1.05, slack=np.inf,
            purpose="The NPSH is no more than is usual for the specific speed.",
            too_high="The NPSH is higher than is usual for the specific speed: raise "
            "impeller.solidity. That costs some efficiency.",
        ),
        judge(
            "root_stress", axial.blade_stresses(machine, material.density).max(), "Pa",
            None, material.design_stress, slack=0,
            purpose=f"{material.name.capitalize()} bears the blades' bending and their pull.",
            too_high="The blades may break: raise impeller.blade_thickness.",
        ),
        *process_checks(limits, inline.loading.process),
        *inline_checks(inline, shape.housing.min_wall),
    ]  # fmt: skip
