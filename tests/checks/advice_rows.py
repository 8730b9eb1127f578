"""For each check and each side of its range, a pump that misses it. Numbers are SI."""

from following import Row, keys

LOW, HIGH = "low", "high"
STORED, BOWL = "end-suction.json", "mixed-flow.json"
RADIAL, MIXED, AXIAL, DISC = "end-suction", "mixed-flow", "axial", "drilled-disc"


def row(check, side, template, pins, key, to=None, status="fail", altered=(), **further):
    (key,) = keys(**{key: to})
    return Row(check, side, template, pins, key, to, keys(**further), status, altered)


def warning(*arguments, **further):
    """Return the row of a check that only warns, or whose failure a refusal forestalls."""
    return row(*arguments, status="warn", **further)


SMALL = keys(outlet_diameter=0.29, outlet_angle=24, outlet_width=0.025)
LARGE = keys(outlet_diameter=0.34, outlet_angle=24, outlet_width=0.025)
FLAT_INLET = keys(blades=7, inlet_angle=9, eye_diameter=0.151)
STEEP_INLET = keys(blades=6, inlet_angle=45, eye_diameter=0.151)
ARC = keys(blades=6, inlet_angle=35, blade_shape="circular-arc")
PITCHED = keys(blades=8, outlet_diameter=1.0, hub_diameter=0.25, pitch_offset=10)
NARROW_THROAT, WIDE_THROAT = keys(casing__throat_area=0.0018), keys(casing__throat_area=0.02)
THIN_BLADES, THIN_SHROUDS = keys(blade_thickness=0.002), keys(shroud_thickness=0.002)
THIN_VANES = keys(recorded__vane_thickness=0.001)
THIN_EDGES = keys(recorded__trailing_edge_thickness=0.001)
THIN_WALL = keys(casing__wall_thickness=0.002)
SHORT_CHORDS = keys(solidity=0.25)
TOY = keys(duty__flow=0.01, duty__head=1.0, duty__speed=2000)
CROWDED = TOY | keys(blades=10, solidity=1.5)

# These are the walls of the finished parts: each has a check, by the template that has it.
PARTS = {
    "printed": ("impeller", "impeller_body", "impeller_shroud", "volute", "cover"),
    "double-suction": ("front_cover",),
    "diffuser": ("diffuser",),
    "axial": ("guide_vanes", "inlet_vanes", "housing"),
}
ROWS = [
    # The duty and the method
    warning("specific_speed", LOW, RADIAL, keys(duty__speed=330), "duty__speed"),
    warning("specific_speed", HIGH, RADIAL, keys(type="radial", duty__speed=4800), "duty__speed"),
    row("head", LOW, RADIAL, SMALL, "outlet_diameter", 0.316),
    row("head", HIGH, RADIAL, LARGE, "outlet_diameter", 0.316),
    row("head", LOW, RADIAL, keys(trim_diameter=0.29), "trim_diameter", 0.322),
    row("head", LOW, DISC, keys(outlet_diameter=0.17), "outlet_diameter", 0.1955),
    row("head", LOW, AXIAL, keys(pitch_offset=-4), "pitch_offset", 0),
    row("head", HIGH, AXIAL, keys(pitch_offset=4), "pitch_offset", 0),
    warning("best_flow_ratio", LOW, AXIAL, keys(pitch_offset=-4), "pitch_offset", 0),
    warning("best_flow_ratio", LOW, RADIAL, NARROW_THROAT, "casing__throat_area", 0.0055),
    row("best_flow_ratio", HIGH, RADIAL, WIDE_THROAT, "casing__throat_area", 0.0055),
    row(
        "best_flow_ratio", HIGH, "diffuser", keys(casing__vane_angle=22), "casing__vane_angle", 7.5
    ),
    warning("head_droop", HIGH, RADIAL, keys(blades=9, outlet_angle=50), "outlet_angle", 20),
    row("viscous_parameter", HIGH, DISC, keys(fluid__viscosity=0.002), "fluid__viscosity", 1e-4),
    warning(
        "method_agreement",
        LOW,
        RADIAL,
        keys(method="lazarkiewicz", duty__speed=2900, losses__friction_factor=2.5),
        "method",
    ),
    warning(
        "method_agreement",
        HIGH,
        RADIAL,
        keys(method="lobanoff", shutoff_rise=0.2, blade_thickness=0.003),
        "method",
    ),
    warning("trim_ratio", LOW, RADIAL, keys(trim_diameter=0.23), "trim_diameter"),
    row("as_recorded", HIGH, DISC, keys(recorded__departure=0.01), "recorded__departure"),
    row("npsh_margin", LOW, RADIAL, keys(duty__npsh_available=1.5), "duty__npsh_available"),
    row(
        "npsh_margin",
        LOW,
        DISC,
        keys(duty__inlet_pressure="-0.95 barg"),
        "duty__inlet_pressure",
        duty__speed=2000,
    ),
    # Curved blades
    row(
        "area_unevenness",
        HIGH,
        STORED,
        keys(recorded__passage_height=0.033),
        "recorded__passage_height",
    ),
    row("untwisted_specific_speed", HIGH, RADIAL, ARC, "blade_shape"),
    row("blade_eye_area_ratio", LOW, RADIAL, FLAT_INLET, "inlet_angle", 23),
    row("blade_eye_area_ratio", HIGH, RADIAL, ARC, "inlet_angle", 15),
    row("throat_velocity_ratio", LOW, STORED, keys(inlet_angle=80), "inlet_angle", 22.8),
    row("throat_velocity_ratio", HIGH, RADIAL, FLAT_INLET, "inlet_angle", 23),
    row("incidence", LOW, RADIAL, FLAT_INLET, "inlet_angle", 23),
    row("incidence", HIGH, RADIAL, STEEP_INLET | keys(blades=7), "inlet_angle", 23),
    row(
        "de_haller_ratio",
        LOW,
        RADIAL,
        keys(blades=6, eye_diameter=0.25, outlet_width=0.042),
        "eye_diameter",
        0.14,
    ),
    row("deviation", HIGH, RADIAL, keys(blades=6, outlet_angle=70), "outlet_angle", 24),
    row("outlet_opening", LOW, STORED, keys(outlet_angle=60), "outlet_angle", 20),
    row("outlet_opening", HIGH, STORED, keys(wrap_angle=60), "wrap_angle", 135),
    row("blade_loading", HIGH, RADIAL, keys(blades=2), "blades", 7),
    row("wrap_angle", LOW, RADIAL, keys(blades=6, wrap_angle=70), "wrap_angle", 135),
    row("wrap_angle", HIGH, RADIAL, keys(blades=6, wrap_angle=220), "wrap_angle", 135),
    row("blade_wall_angle", LOW, RADIAL, keys(blades=6, eye_diameter=0.1), "eye_diameter"),
    row("solidity", LOW, BOWL, keys(blades=3), "blades", 5),
    row("solidity", HIGH, BOWL, keys(blades=9), "blades", 5),
    row("diffusion_factor", HIGH, BOWL, keys(outlet_angle=60, wrap_angle=45), "outlet_angle", 33),
    # The special kinds
    row("blade_gap_ratio", LOW, "non-clog.json", keys(blades=4), "blades", 3),
    row("free_passage", LOW, "non-clog", keys(outlet_width=0.04), "outlet_width"),
    row("free_passage", LOW, "vortex", keys(eye_diameter=0.042), "eye_diameter"),
    warning(
        "balance_hole_ratio", LOW, "printed.json", keys(balance_holes=True, blades=12), "blades", 3
    ),
    warning("head_coefficient", LOW, DISC, keys(outlet_diameter=0.22), "outlet_diameter", 0.1955),
    warning("head_coefficient", HIGH, DISC, keys(outlet_diameter=0.17), "outlet_diameter", 0.1955),
    warning("hole_velocity_ratio", LOW, DISC, keys(outlet_width=0.02), "outlet_width", 0.016),
    row("hole_velocity_ratio", HIGH, DISC, keys(outlet_width=0.009), "outlet_width", 0.016),
    warning("outlet_blades", LOW, "radial-blade", keys(splitters=4), "splitters", 12),
    warning("outlet_blades", HIGH, "radial-blade", keys(splitters=24), "splitters", 12),
    # What the process can make
    row("vane_thickness_inlet", LOW, RADIAL, THIN_BLADES, "blade_thickness", 0.01),
    row("vane_thickness_middle", LOW, RADIAL, THIN_BLADES, "blade_thickness", 0.01),
    row("vane_thickness_outlet", LOW, RADIAL, THIN_BLADES, "blade_thickness", 0.01),
    row(
        "vane_thickness_outlet", LOW, "vortex.json", THIN_EDGES, "recorded__trailing_edge_thickness"
    ),
    row("shroud_thickness_rim", LOW, RADIAL, THIN_SHROUDS, "shroud_thickness", 0.009),
    row("shroud_thickness_inner", LOW, RADIAL, THIN_SHROUDS, "shroud_thickness", 0.009),
    row(
        "hub_wall",
        LOW,
        RADIAL,
        keys(shaft_diameter=0.035, hub_diameter=0.045),
        "hub_diameter",
        0.052,
    ),
    row("least_passage", LOW, "radial-blade", keys(outlet_width=0.0025), "outlet_width", 0.006),
    row(
        "least_passage", LOW, RADIAL, keys(blades=12, duty__flow=0.005, duty__head=20), "blades", 8
    ),
    warning(
        "shroud_bridge",
        HIGH,
        "printed",
        keys(manufacturing__split_shroud=False, duty__speed=1450),
        "manufacturing__split_shroud",
    ),
    row("hole_web", LOW, DISC, keys(eye_diameter=0.033), "eye_diameter", 0.05),
    row("disc_wall", LOW, DISC, keys(shroud_thickness=0.0009), "shroud_thickness", 0.003),
    # Spirals, diffusers and bowls
    row("throat_area_ratio", LOW, RADIAL, NARROW_THROAT, "casing__throat_area"),
    row("throat_area_ratio", HIGH, RADIAL, WIDE_THROAT, "casing__throat_area"),
    row(
        "throat_area_ratio",
        LOW,
        "diffuser",
        keys(recorded__collector_throat_area=0.001),
        "recorded__collector_throat_area",
    ),
    warning(
        "cutwater_ratio",
        LOW,
        RADIAL,
        keys(casing__cutwater_diameter=0.335),
        "casing__cutwater_diameter",
    ),
    row(
        "discharge_velocity",
        HIGH,
        "radial-blade",
        keys(casing__discharge_diameter=0.025),
        "casing__discharge_diameter",
        0.05,
    ),
    row(
        "cone_angle",
        HIGH,
        "radial-blade",
        keys(casing__discharge_diameter=0.08),
        "casing__discharge_diameter",
        0.025,
        altered=("geomgen.geometry.casings.volute.CONE_ANGLE", 30),
    ),
    row(
        "outer_channel",
        LOW,
        DISC,
        keys(casing__kind="double-volute", manufacturing__process="sand-casting"),
        "casing__kind",
    ),
    warning("vane_resonance", LOW, "diffuser", keys(blades=6, casing__vanes=12), "casing__vanes"),
    warning(
        "diffuser_gap_ratio",
        LOW,
        "diffuser",
        keys(casing__cutwater_diameter=0.246),
        "casing__cutwater_diameter",
        0.252,
    ),
    warning(
        "diffuser_gap_ratio",
        HIGH,
        "diffuser",
        keys(casing__cutwater_diameter=0.27),
        "casing__cutwater_diameter",
        0.252,
    ),
    row("diffuser_vane_thickness", LOW, "diffuser", THIN_VANES, "recorded__vane_thickness", 0.005),
    row(
        "diffuser_vane_trailing_edge",
        LOW,
        "diffuser",
        keys(recorded__vane_thickness=0.003),
        "recorded__vane_thickness",
        0.006,
        altered=("geomgen.geometry.casings.diffuser.OVER_LIMIT", 0.3),
    ),
    row(
        "diffuser_vane_passage",
        LOW,
        "diffuser",
        keys(casing__vanes=18, casing__vane_angle=6),
        "casing__vanes",
        8,
    ),
    row(
        "bowl_unevenness",
        HIGH,
        MIXED,
        keys(casing__wall_thickness=0.125, casing__discharge_diameter=0.34),
        "casing__discharge_diameter",
    ),
    row("guide_vane_thickness", LOW, MIXED, THIN_VANES, "recorded__vane_thickness", 0.006),
    row(
        "guide_vane_trailing_edge",
        LOW,
        MIXED,
        keys(recorded__vane_thickness=0.004),
        "recorded__vane_thickness",
        0.01,
        altered=("geomgen.geometry.casings.bowl.OVER_LIMIT", 0.3),
    ),
    row(
        "guide_vane_passage",
        LOW,
        MIXED,
        keys(casing__vanes=40, duty__flow=0.083, duty__head=13, duty__speed=2750),
        "casing__vanes",
        7,
    ),
    # Axial pumps
    warning(
        "hub_ratio",
        LOW,
        AXIAL,
        keys(hub_diameter=0.25, outlet_diameter=1.0, blades=8),
        "hub_diameter",
        0.36,
    ),
    warning("hub_ratio", HIGH, AXIAL, keys(hub_diameter=0.57), "hub_diameter", 0.3),
    row("solidity", LOW, AXIAL, SHORT_CHORDS, "solidity", 0.8),
    row("solidity", HIGH, AXIAL, keys(solidity=1.7, hub_diameter=0.45), "solidity", 1),
    row("stall_margin", HIGH, AXIAL, PITCHED, "pitch_offset", 0),
    row("stall_margin", HIGH, "axial.json", keys(blades=2, duty__flow=2.2), "solidity", 0.9),
    warning("stall_margin", HIGH, AXIAL, keys(hub_diameter=0.232, blades=8), "hub_diameter", 0.3),
    row(
        "diffusion_factor",
        HIGH,
        "axial.json",
        keys(duty__flow=2.1, pitch_offset=8),
        "pitch_offset",
        -6,
    ),
    row("guide_vane_diffusion", HIGH, AXIAL, PITCHED, "pitch_offset", 0),
    warning("cavitation_ratio", HIGH, AXIAL, SHORT_CHORDS, "solidity", 1.0),
    row(
        "root_stress",
        HIGH,
        AXIAL,
        keys(blade_thickness=0.012, manufacturing__material="grey-iron"),
        "blade_thickness",
        0.05,
    ),
    row("blade_thickness", LOW, AXIAL, TOY | keys(blade_thickness=0.002), "blade_thickness", 0.006),
    row("blade_trailing_edge", LOW, AXIAL, THIN_EDGES, "recorded__trailing_edge_thickness"),
    row("root_stress", HIGH, "axial.json", keys(fluid__density=9000), "blade_thickness", 0.12),
    row("guide_vane_trailing_edge", LOW, AXIAL, THIN_EDGES, "recorded__trailing_edge_thickness"),
    row("blade_passage", LOW, AXIAL, CROWDED, "blades", 4),
    row("guide_vane_passage", LOW, AXIAL, CROWDED, "casing__vanes", 7),
    row(
        "guide_vane_thickness",
        LOW,
        AXIAL,
        TOY | THIN_EDGES | keys(casing__vanes=12),
        "recorded__trailing_edge_thickness",
    ),
    # Strength
    row(
        "casing_wall",
        LOW,
        RADIAL,
        THIN_WALL,
        "casing__wall_thickness",
        casing__material="ductile-iron",
        manufacturing__process="investment-casting",
    ),
    row(
        "nozzle_wall",
        LOW,
        RADIAL,
        THIN_WALL,
        "casing__wall_thickness",
        casing__material="ductile-iron",
        manufacturing__process="investment-casting",
    ),
    row(
        "vapour_pressure",
        HIGH,
        RADIAL,
        keys(casing__material="grey-iron", fluid__vapour_pressure=9e5),
        "casing__material",
    ),
    row(
        "rotor_stress",
        HIGH,
        "vortex",
        keys(manufacturing__material="grey-iron", duty__head=30),
        "manufacturing__material",
    ),
    row("casing_wall", LOW, AXIAL, THIN_WALL, "casing__wall_thickness"),
    row("nozzle_wall", LOW, AXIAL, THIN_WALL, "casing__wall_thickness"),
    row(
        "plate_thickness",
        LOW,
        DISC,
        keys(recorded__cover_thickness=0.003),
        "recorded__front_thickness",
        casing__material="duplex",
    ),
    row(
        "tongue_thickness",
        LOW,
        RADIAL,
        keys(recorded__tongue_thickness=0.0065),
        "recorded__tongue_thickness",
        casing__material="ductile-iron",
    ),
    row(
        "ring_closure",
        HIGH,
        RADIAL,
        keys(casing__wall_thickness=0.008, casing__material="grey-iron"),
        "casing__wall_thickness",
        casing__material="carbon-steel",
    ),
    row(
        "joint_thickness",
        LOW,
        MIXED,
        keys(recorded__joint_thickness=0.017),
        "recorded__joint_thickness",
        casing__material="ductile-iron",
        casing__wall_thickness=0.02,
    ),
    row(
        "bolt_stress",
        HIGH,
        DISC,
        keys(recorded__bolts=4, recorded__bolt_thread="M6"),
        "recorded__bolts",
    ),
    row("design_pressure", LOW, DISC, keys(casing__design_pressure=3e5), "casing__design_pressure"),
    row(
        "flange_rating",
        LOW,
        DISC,
        keys(casing__design_pressure=30e5, casing__flange_rating=16),
        "casing__flange_rating",
    ),
    row(
        "flange_rating",
        LOW,
        "printed",
        keys(casing__design_pressure=8e5, casing__connection="hose"),
        "casing__connection",
    ),
    row(
        "flange_rating",
        LOW,
        "vortex.json",
        keys(casing__design_pressure=20e5),
        "casing__flange_rating",
    ),
    row(
        "plastic_pressure",
        HIGH,
        "printed",
        keys(casing__design_pressure=8e5),
        "manufacturing__process",
    ),
    row(
        "tip_speed",
        HIGH,
        "radial-blade",
        keys(
            duty__head=250,
            duty__flow=0.02,
            manufacturing__process="sand-casting",
            manufacturing__material="grey-iron",
        ),
        "manufacturing__material",
    ),
    row("temperature", HIGH, "printed", keys(fluid__temperature=363), "manufacturing__material"),
    row(
        "temperature",
        LOW,
        DISC,
        keys(
            fluid__temperature=200,
            fluid__density=800,
            fluid__viscosity=1e-6,
            fluid__vapour_pressure=1e4,
            manufacturing__material="grey-iron",
        ),
        "manufacturing__material",
    ),
    row("shaft_stress", HIGH, DISC, keys(shaft_diameter=0.008), "shaft_diameter"),
]
