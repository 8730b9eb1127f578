"""The ways to lay blades between hub and shroud, each with its free choices and its checks."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from geomgen.checks.check import Check
from geomgen.checks.flow import flow_checks, wrap_range
from geomgen.checks.mixed import mixed_checks
from geomgen.checks.special import non_clog_checks
from geomgen.geometry.blades import camber, streamlines
from geomgen.geometry.blades.camber import CamberLines
from geomgen.geometry.blades.streamlines import MEAN, STEPS, Streamlines
from geomgen.geometry.meridian import Meridian
from geomgen.pumps.candidate import Candidate
from geomgen.spec import Spec
from hydraulics.duty import Duty
from hydraulics.impeller import Aims, Impeller, Proposal, with_inlet_angles, with_leading_edge
from hydraulics.methods import mixed
from hydraulics.triangles import Station

Values = Mapping[str, float]
Stations = Sequence[Station]
# The choices that place the leading edge: the walls' parameters, and two angles in degrees.
EDGE_CHOICES = ("hub", "shroud", "shroud_turn", "incline")
# Up to the first nq the blades begin late in the shroud's bend, and from the second in the eye.
LATE_EDGE = (15, 32)


@dataclass(frozen=True)
class Choice:
    """This is a free value of the design, with its limits. All of them are our own estimates."""

    usual: float
    scale: float  # the departure from the usual value that counts as 1
    low: float
    high: float


@dataclass(frozen=True)
class Twisted:
    """The blades of a radial impeller reach into its eye, and meet each streamline's flow."""

    spec: Spec

    eye_flow_angle = Choice(18.5, 1.5, 12, 28)
    incidence = Choice(2, 1.5, -1, 6)
    outlet_angle = Choice(23.5, 4, 17, 32)
    diameter_scale = 0.006  # the departure from the method's diameter that counts as 1
    curved = twisted = True

    @property
    def name(self) -> str:
        return self.spec.impeller.blade_shape

    def choices(self, blades: int, proposal: Proposal, nq: float) -> dict[str, Choice]:
        """Return the values that neither a pin nor the sizing method has fixed."""
        given, recorded = self.spec.impeller, self.spec.recorded
        eye_design = given.eye_design or ("" if proposal.eye_diameter else "flow-angle")
        fixed = {
            "eye_flow_angle": given.eye_diameter or eye_design != "flow-angle",
            "incidence": given.inlet_angle,
            "outlet_angle": given.outlet_angle or given.outlet_diameter or proposal.outlet_angle,
            "twist": recorded.twist is not None,
            "skew": given.angle_law or recorded.skew is not None,
            "wrap": given.angle_law or given.wrap_angle,
        } | dict.fromkeys(EDGE_CHOICES, recorded.leading_edge)
        every = {name: getattr(self, name) for name in list(fixed)[:3]}
        every |= self._shaping(blades, nq)
        return {name: choice for name, choice in every.items() if not fixed[name]}

    def _shaping(self, blades: int, nq: float) -> dict[str, Choice]:
        """Return the choices of the blade's law and of its leading edge.

        Towards low nq, the blades keep to their loading only if they are as long as the wrap allows
        and begin well round the shroud's bend, where the relative flow is faster.
        """
        low, high = wrap_range(blades)
        narrow = float(np.interp(nq, LATE_EDGE, (1, 0)))
        return {
            "twist": Choice(0, 0.4, -1.5, 1.5),
            "skew": Choice(0, 0.2, -0.6, 0.6),
            "wrap": Choice(low + (0.5 + 0.35 * narrow) * (high - low), 15, 0.7 * low, 1.3 * high),
            "shroud_turn": Choice(18 + 27 * narrow, 6 + 2 * narrow, 8, 30 + 45 * narrow),
            "incline": Choice(35, 4, 30, 40),
        }

    def leading_edge(self, meridian: Meridian, impeller: Impeller, values: Values) -> Streamlines:
        return streamlines.swept_edge(meridian, values["shroud_turn"], values["incline"])

    def with_outlet_angles(self, impeller: Impeller, lines: Streamlines) -> Impeller:
        return impeller

    def draw(
        self, duty: Duty, impeller: Impeller, lines: Streamlines, edge: Stations, values: Values
    ) -> tuple[Impeller, CamberLines]:
        """Return the impeller with its inlet angles, and its camber lines."""
        incidence, pinned = values.get("incidence", Aims.incidence), self.spec.impeller.inlet_angle
        impeller = with_leading_edge(impeller, duty, edge, incidence, pinned)
        if offsets := self.spec.recorded.inlet_offsets:
            angles = [impeller.inlet_angle + offset for offset in offsets]
            impeller = with_inlet_angles(impeller, duty, edge, angles)
        found = self._camber(impeller, lines, values)
        if not self.twisted:  # its shape in plan gives the angles on the other streamlines
            angles = np.degrees(found.angle[0]).tolist()
            angles[MEAN] = impeller.inlet_angle
            impeller = with_inlet_angles(impeller, duty, edge, angles)
        return impeller, found

    def _camber(self, impeller: Impeller, lines: Streamlines, values: Values) -> CamberLines:
        given, recorded = self.spec.impeller, self.spec.recorded
        aims = camber.WrapAims(
            given.wrap_angle or values.get("wrap"),
            values.get("twist", recorded.twist or 0),
            values.get("skew", recorded.skew or 0),
            given.angle_law,
        )
        law = camber.kaplan if given.blade_shape == "kaplan" else camber.point_by_point
        return law(lines, impeller, aims)

    def checks(self, duty: Duty, drawn: Candidate) -> list[Check]:
        """Return the checks that the free choices can mend."""
        return flow_checks(duty, drawn.impeller, drawn.camber)


class Slanted(Twisted):
    """The blades of a mixed-flow impeller end on a cone, at an angle for each streamline."""

    eye_flow_angle = Choice(16.5, 1.5, 12, 28)
    outlet_angle = Choice(23.5, 4, 17, 38)

    def _shaping(self, blades: int, nq: float) -> dict[str, Choice]:
        usual = super()._shaping(blades, nq)
        law = {name: usual[name] for name in ("twist", "skew")}
        return law | {"hub": Choice(0.4, 0.1, 0.15, 0.7), "shroud": Choice(0.35, 0.15, 0.12, 0.7)}

    def leading_edge(self, meridian: Meridian, impeller: Impeller, values: Values) -> Streamlines:
        return streamlines.placed_edge(meridian, values["hub"], values["shroud"])

    def with_outlet_angles(self, impeller: Impeller, lines: Streamlines) -> Impeller:
        law, offsets = self.spec.impeller.swirl_law, self.spec.recorded.outlet_offsets
        angles = mixed.outlet_angles(impeller.outlet, lines.radius[STEPS], law)
        if offsets:
            angles = impeller.outlet_angle + np.array(offsets)
        return replace(impeller, outlet_angles=tuple(angles.tolist()))

    def checks(self, duty: Duty, drawn: Candidate) -> list[Check]:
        return mixed_checks(duty, drawn.impeller, drawn.camber)


class CircularArc(Twisted):
    """Each blade is one arc in plan, behind an edge that is parallel to the shaft."""

    twisted = False

    def _shaping(self, blades: int, nq: float) -> dict[str, Choice]:
        return {"shroud_turn": Choice(52, 4, 45, 65)}

    def leading_edge(self, meridian: Meridian, impeller: Impeller, values: Values) -> Streamlines:
        radius = streamlines.turn_radius(meridian, values["shroud_turn"])
        return streamlines.cylindrical_edge(meridian, radius)

    def _camber(self, impeller: Impeller, lines: Streamlines, values: Values) -> CamberLines:
        return camber.circular_arc(lines, impeller)


class Untwisted(CircularArc):
    """A few long blades stand out of the eye, where they hold no rags, and let a sphere pass."""

    name = "untwisted"
    incidence = Choice(5, 4, 1, 17)
    outlet_angle = Choice(20, 4, 15, 35)
    diameter_scale = 8 * 0.006

    def _shaping(self, blades: int, nq: float) -> dict[str, Choice]:
        low, high = wrap_range(blades, non_clog=True)
        wrap = Choice((low + high) / 2, 40, 0.7 * low, 1.3 * high)
        return {"wrap": wrap, "shroud_turn": Choice(48, 8, 33, 74)}

    def _camber(self, impeller: Impeller, lines: Streamlines, values: Values) -> CamberLines:
        return camber.untwisted(lines, impeller, self.spec.impeller.wrap_angle or values["wrap"])

    def checks(self, duty: Duty, drawn: Candidate) -> list[Check]:
        assert drawn.proposal.sphere is not None
        return non_clog_checks(drawn.impeller, drawn.camber, drawn.proposal.sphere)


@dataclass(frozen=True)
class Straight(Twisted):
    """The passages run along radii from the radius that `start` gives, and leave no choice."""

    start: Callable[[Meridian, Impeller], float]

    name = "straight"
    curved = twisted = False

    def choices(self, blades: int, proposal: Proposal, nq: float) -> dict[str, Choice]:
        return {}

    def leading_edge(self, meridian: Meridian, impeller: Impeller, values: Values) -> Streamlines:
        return streamlines.cylindrical_edge(meridian, self.start(meridian, impeller))

    def draw(
        self, duty: Duty, impeller: Impeller, lines: Streamlines, edge: Stations, values: Values
    ) -> tuple[Impeller, CamberLines]:
        impeller = with_inlet_angles(impeller, duty, edge, [90.0] * len(edge))
        return impeller, CamberLines(lines, np.full_like(lines.area, math.pi / 2), 0 * lines.span)

    def checks(self, duty: Duty, drawn: Candidate) -> list[Check]:
        return []
