"""The shape of whichever casing a centrifugal pump has, and its checks."""

import math

from geomgen.checks.casing import casing_checks
from geomgen.checks.check import Check
from geomgen.checks.vanes import bowl_checks, diffuser_checks
from geomgen.geometry.casings.bowl import BowlShape, shape_bowl
from geomgen.geometry.casings.diffuser import DiffuserShape, shape_diffuser
from geomgen.geometry.casings.inline import size_inline_casing
from geomgen.geometry.casings.volute import VoluteShape, design_loading, shape_volute
from geomgen.geometry.meridian import Meridian
from geomgen.pumps.centrifugal.layout import Layout
from geomgen.pumps.settings import casing_pins, loss_factors
from geomgen.spec import Spec
from geomgen.standards.materials import PROCESSES, Material
from hydraulics.casing.collector import diffuser_exit
from hydraulics.casing.volute import Volute, VolutePins, size_volute
from hydraulics.characteristic import Characteristic
from hydraulics.duty import GRAVITY
from hydraulics.losses.default import LossModel

_COLLECTOR_GAP = 1.04  # its cutwater over the diffuser's diameter


def draw_casing(
    spec: Spec, layout: Layout, meridian: Meridian, material: Material
) -> tuple[VoluteShape | BowlShape, list[Check]]:
    """Round the untrimmed impeller."""
    machine, pins = layout.machine, casing_pins(spec)
    process, diameter = PROCESSES[spec.manufacturing.process], machine.impeller.outlet_diameter
    head = float(Characteristic(LossModel(machine, loss_factors(spec))).at(0).head)
    if spec.casing.kind == "guide-vanes":
        pressure = machine.duty.liquid.density * GRAVITY * head
        even = math.sqrt(4 / math.pi * machine.impeller.outlet_area)
        loading = design_loading(pins, pressure, material, process, diameter)
        inline = size_inline_casing(loading, pressure, pins, 1.05 * even, (0.85 * even, 1.4 * even))
        bowl = shape_bowl(machine, meridian, layout.outline, inline, spec.casing.vane_angle)
        return bowl, bowl_checks(bowl)
    volute, diffuser, checks = layout.volute, None, []
    if volute is None:
        pinned = spec.casing.vane_angle is not None
        diffuser = shape_diffuser(machine.collector, diameter / 2, process, pinned)
        volute = _collector(spec, layout, diffuser)
        checks = diffuser_checks(diffuser, machine.impeller, process)
    casing = shape_volute(
        volute,
        layout.outline,
        machine.duty,
        shutoff_head=head,
        process=process,
        material=material,
        pins=pins,
        diffuser=diffuser,
    )
    return casing, checks + casing_checks(casing)


def _collector(spec: Spec, layout: Layout, diffuser: DiffuserShape) -> Volute:
    """The volute behind a diffuser, as wide as that is with its plates."""
    duty, passage, outline = layout.machine.duty, diffuser.collector, layout.outline
    diameter, angle = diffuser_exit(passage)
    meridional = duty.pump_flow / (math.pi * diameter * passage.width)
    plate = 1.3 * diffuser.vanes.middle
    reach = max(outline.front[0, 1], -outline.back[0, 1])
    return size_volute(
        duty,
        outlet_diameter=2 * diffuser.radii[1],
        outlet_width=passage.width / 2,
        rim_width=max(passage.width + 2 * plate, 2 * float(reach)),
        swirl=meridional / math.tan(math.radians(angle)),
        meridional_velocity=meridional,
        pins=VolutePins(section=spec.casing.section),
        min_ratio=_COLLECTOR_GAP,
    )
