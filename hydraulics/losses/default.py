"""The default model of a centrifugal pump: Euler's head less losses from its dimensions.

The model is our own. Friction, incidence, leakage and disc friction are calculated. What the casing
loses away from its own flow cannot be, so that term is closed by two things that tests of real
pumps show. The BEP lies where the casing takes the impeller's swirl as it comes, and the shut-off
head is the mean of two published rules.

We use it for nq 7 to 170, 6 to 50 000 m³/h, and u2 r2 / ν from 2e5. In the equations, Q is the
delivered flow, QL is the leakage, q = Q / Qbep, and a star marks a value at Qbep.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from hydraulics.duty import GRAVITY, NS_PER_NQ
from hydraulics.efficiency import hydraulic_efficiency
from hydraulics.losses import friction
from hydraulics.losses.friction import plate_friction, ring_leakage
from hydraulics.machine import Array, Machine, Points, whole_pump
from hydraulics.methods.gulich import head_coefficient
from hydraulics.methods.lobanoff import usual_rise
from hydraulics.ranges import Range

Flow = TypeVar("Flow", float, Array)

# These four are fitted by us to the mean of `market_efficiency` and `overall_efficiency`, with
# benchmarks/fit_losses.py.
_BLADE_FRICTION = 0.59  # over that of flat plates
_CASING_FRICTION = 0.43  # likewise
_IMPERFECTION = 0.0062  # m; steps, blunt edges and ledges lose this over √throat of c2u² / 2g
_SEAL_FLOW = 2.0e-4  # m³/s; a small pump's seal takes (this / Q)^0.8 of its power

# These are our own estimates.
_MIN_MISMATCH = 0.015  # at the BEP, over Euler's head
_INCIDENCE = 0.5  # fraction of the missed swirl's velocity head that is lost
_RETURN = 0.12  # lost in the return channel to a further stage, in the throat's velocity heads
_SIDE_INLET = 0.75  # lost where the flow turns into the first eye, in that eye's velocity heads
_RECESS = 0.26  # the fraction of its work that the circulation before a recessed impeller wastes
_TIP_CLEARANCE = 1.5  # fraction of the head that is lost for each unit of clearance over width
RECIRCULATION = 0.22  # power at shut-off, in ρ u2² times the BEP flow
_SHROUD_FINISH = 0.5  # roughness of the shrouds' outsides, which can be reached, over a passage's
_EASING = (50, 110), (0, 0.25)  # over nq, the fraction by which Euler's line is flatter
_BACK_VANE_DRAG = 2.0  # that they add, in smooth discs of their diameter

_CORE_ROTATION = 0.5  # of the liquid beside a shroud, over the impeller's (Gülich 2007)

_SPEEDS = Range("The default loss model", "nq", 7, 170)
_FLOWS = Range("The default loss model", "a best flow", 6, 50000, " m³/h")
_REYNOLDS = Range("The default loss model", "a Reynolds number u2 r2 / ν", 2e5)


@dataclass(frozen=True)
class LossFactors:
    """These multipliers match the model to a measured pump."""

    head_factor: float = 1.0  # the blades' work
    friction_factor: float = 1.0  # friction in impeller and casing, and the exit loss
    shutoff_factor: float = 1.0
    best_flow_factor: float = 1.0
    power_factor: float = 1.0  # disc friction, recirculation, bearings and seal
    npsh_factor: float = 1.0


def shutoff_coefficient(nq: float, at_zero: float = 1.25) -> float:
    """Return ψ0 = 2 g H0 / u2² = `at_zero` exp(−0.3 nq / 100).

    `at_zero` is 1.25 in a volute and 1.31 in a diffuser. Source: Gülich (2007), for which we know
    no range.

    >>> round(shutoff_coefficient(25), 2)
    1.16
    """
    return at_zero * math.exp(-0.3 * nq / 100)


def idle_fraction(flow: float, speed: float) -> float:
    """Return the power of bearings and seal over that of the impeller at the BEP.

    It is the `mechanical_fraction` plus (0.0002 / Q)^0.8, a term for small pumps that is fitted by
    us. `flow` is Q in m³/s, and `speed` is in rpm.
    """
    return float(friction.mechanical_fraction(flow, speed) + (_SEAL_FLOW / flow) ** 0.8)


def tip_clearance(diameter: float) -> float:
    """Return the running clearance of unshrouded blades: 0.002 d2, and at least 0.3 mm.

    Lengths are in m. This is our own estimate.
    """
    return max(0.0003, 0.002 * diameter)


def _head(velocity: Array) -> Array:
    return velocity**2 / (2 * GRAVITY)


@dataclass(frozen=True, eq=False)
class LossModel:
    """Call it with the pump's flows in m³/s."""

    machine: Machine
    factors: LossFactors = LossFactors()

    def __call__(self, flow: Array) -> Points:
        stage = self._stage(flow, self.best_flow)
        mismatch = self._mismatch(flow / self.best_flow)
        eyes = self.machine.duty.eyes
        best = self.best_flow + self._stage(np.array(self.best_flow), self.best_flow).leakage
        npsh = self.machine.npsh((flow + stage.leakage) / eyes, float(best) / eyes)
        stage = replace(stage, head=stage.head - mismatch, npsh=self.factors.npsh_factor * npsh)
        losses = {**stage.head_losses, "casing_mismatch": mismatch}
        return whole_pump(self.machine.duty, replace(stage, head_losses=losses))

    @cached_property
    def best_flow(self) -> float:
        """Return the flow at which the casing's throat takes the impeller's swirl as it comes.

        It solves Q = C r2 c2u, where C is the collector's capacity and c2u is that at Q + QL.
        """
        machine = self.machine
        carried = machine.collector.capacity * machine.impeller.outlet.radius
        still, slope = self._swirl_line
        flow = machine.duty.pump_flow
        for _ in range(4):
            leakage = float(self._leakage(np.array(flow)))
            flow = carried * (still - slope * leakage) / (1 + carried * slope)
        return self.factors.best_flow_factor * flow

    @property
    def remarks(self) -> tuple[str, ...]:
        machine = self.machine
        radius, viscosity = machine.impeller.outlet_diameter / 2, machine.duty.liquid.viscosity
        # The BEP flow is only known to some per cent, and so is the specific speed there.
        nq = self._specific_speed
        return (
            *(() if 0.9 * _SPEEDS.low < nq < 1.1 * _SPEEDS.high else _SPEEDS.outside(nq)),
            *_FLOWS.outside(self.best_flow * 3600),
            *_REYNOLDS.outside(machine.tip_speed * radius / viscosity),
        )

    @cached_property
    def _swirl_line(self) -> tuple[float, float]:
        """Return a and b of c2u = γ u2 − c2m τ2 / tan β2 = a − b Q, for Q through all eyes.

        Both are multiplied by the impeller's work factor and by the `head_factor`. In a wide
        impeller the flow shifts between hub and shroud as it grows, which one streamline cannot
        show. So from nq 50 to 110 the slope falls to 0.75 of itself, about the flow that the casing
        takes. That is our own estimate, after the curve of a published axial pump.
        """
        machine, impeller = self.machine, self.machine.impeller
        work = impeller.work_factor * self.factors.head_factor
        lag = impeller.outlet.blockage / math.tan(math.radians(impeller.outlet_angle))
        area = impeller.outlet_area * machine.duty.eyes
        still, slope = work * impeller.outlet.slip * machine.blade_speed, work * lag / area
        eased = slope * float(np.interp(machine.duty.specific_speed, *_EASING))
        carried = machine.collector.capacity * impeller.outlet.radius
        return still - eased * carried * still / (1 + carried * slope), slope - eased

    def _swirl(self, flow: Flow) -> Flow:
        """Return c2u in m/s at a flow through all eyes."""
        still, slope = self._swirl_line
        return still - slope * flow

    def _leakage(self, flow: Array) -> Array:
        """Return the `ring_leakage` of all wear rings, in m³/s.

        It is driven by the impeller's static head less the vortex beside the shroud:

            2 g H = 0.95 · 2 u2 c2u − c2u² − (0.5 u2)² (1 − (dsp / d2)²)

        The impeller's own efficiency of 0.95 is our own estimate. Each shrouded eye has a ring, and
        balance holes add one.
        """
        machine, duty = self.machine, self.machine.duty
        swirl, tip = self._swirl(flow), machine.blade_speed
        ratio = machine.ring_diameter / machine.impeller.outlet_diameter
        vortex = (_CORE_ROTATION * tip) ** 2 * (1 - ratio**2)
        head = (0.95 * 2 * tip * swirl - swirl**2 - vortex) / (2 * GRAVITY)
        rings = duty.eyes * machine.traits.shrouded + machine.balance_holes
        ring = machine.ring_diameter, duty.omega, duty.liquid.viscosity, machine.ring_allowance
        return rings * ring_leakage(head, *ring)

    @cached_property
    def _loss_scale(self) -> float:
        """Return the factor on all head losses, which is 1 unless the kind states an efficiency.

        Then it brings ηh at the BEP to that efficiency, or to Gülich's statistics if they are
        lower.
        """
        if (highest := self.machine.traits.hydraulic_efficiency) is None:
            return 1.0
        efficiency = min(highest, hydraulic_efficiency(self.machine.duty))
        plain = LossModel(self.machine)
        point = plain._stage(np.array(plain.best_flow), plain.best_flow, 1.0)
        return float((1 - efficiency - _MIN_MISMATCH) / (1 - point.head / point.euler_head))

    def _stage(self, flow: Array, best: float, scale: float | None = None) -> Points:
        """Return the points of one stage, without the casing's mismatch and without NPSH.

        Euler's head is Hth = (u2 c2u − u1 c1u) / g at Q + QL, and the leakage costs the power ρ g
        QL Hth. Several stages need their thrust balanced. Unless holes or back vanes do that, we
        estimate that a drum leaks as much again. The head losses are these:

            impeller_friction   see `_impeller_friction`
            side_inlet          0.75 c1m² / 2g in the eye, where a shaft runs through the inlet
            incidence           0.5 (u1 − c1u − c1m τ1 / tan β1)² / 2g
            outlet_mixing       ζm c2m² / 2g
            casing_friction     f hf, with hf from `_casing_friction`
            imperfection        f hi, with hi = (0.0062 m / √A3) c2u*² / 2g
            casing_exit         (ζe + 0.12 (1 − 1 / stages)) (Q / A3)² / 2g
            recess              0.26 |Hth| (1 + q) / 2, if the impeller is recessed
            tip_clearance       1.5 (s / b2) |Hth|, for other impellers without a front shroud

        A3 is the throat's area, and ζm and ζe are traits of the casing. The factor f is (1 −
        exp(−x)) / x · (1 + q²) / 2, with x = 2g (hf + hi) / c2u*².
        """
        machine, duty = self.machine, self.machine.duty
        leakage = self._leakage(flow)
        through = (flow + leakage) / duty.eyes
        inlet_speed = duty.omega * machine.impeller.inlet.radius
        turning = math.tan(math.radians(90 - machine.impeller.approach_angle)) / machine.edge_area
        work = machine.blade_speed * self._swirl(flow + leakage)
        euler = (work - inlet_speed * turning * through) / GRAVITY

        rough, throat = self.factors.friction_factor, machine.collector.throat_area
        casing = machine.collector.traits
        exit_loss = casing.exit_loss + _RETURN * (1 - 1 / duty.stages)
        kinetic = self._swirl(best) ** 2 / (2 * GRAVITY)
        rubbing, coarse = self._casing_friction(best), _IMPERFECTION / math.sqrt(throat) * kinetic
        # These two slow the liquid that they act on, and so never take all of its kinetic head.
        # In the casing the swirl falls as the flow rises, so half of them stays as it is.
        load = (rubbing + coarse) / kinetic
        casing_fraction = -math.expm1(-load) / load * rough * (1 + (flow / best) ** 2) / 2
        losses = {
            "impeller_friction": rough * self._impeller_friction(through, best / duty.eyes),
            "incidence": _INCIDENCE * _head(inlet_speed - machine.incidence_factor * through),
            "outlet_mixing": casing.mixing_loss * _head(through / machine.exit_area),
            "casing_friction": casing_fraction * rubbing,
            "imperfection": casing_fraction * coarse,
            "casing_exit": rough * exit_loss * _head(flow / throat),
        }
        if duty.eyes > 1 or duty.stages > 1:
            impeller = machine.impeller
            eye = math.pi / 4 * (impeller.eye_diameter**2 - impeller.hub_diameter**2)
            losses["side_inlet"] = _SIDE_INLET / duty.stages * _head(flow / duty.eyes / eye)
        if machine.traits.recessed:
            losses["recess"] = _RECESS * np.abs(euler) * (1 + flow / best) / 2
        elif not machine.traits.shrouded:
            gap = machine.tip_clearance / machine.impeller.outlet_width
            losses["tip_clearance"] = _TIP_CLEARANCE * gap * np.abs(euler)
        losses = {name: (scale or self._loss_scale) * loss for name, loss in losses.items()}
        density = duty.liquid.density
        powers = {"leakage": density * GRAVITY * leakage * euler} | self._drags(flow, best)
        if duty.stages > 1 and not (machine.balance_holes or machine.back_vanes):
            powers["balance_drum"] = powers["leakage"]
        head = euler - sum(losses.values())
        power = density * GRAVITY * flow * euler + sum(powers.values())
        return Points(flow, head, power, 0 * flow, euler, leakage, density, losses, powers)

    def _drags(self, flow: Array, best: float) -> dict[str, Array]:
        """Return the powers in W that move no liquid through the impeller.

            disc_friction   Pd = (2 + 2 (rv / r2)⁵ + 2.5 t / r2) times that of one side
            recirculation   0.22 ρ Qbep u2² (1 − q)^2.5, below the BEP
            mechanical      `idle_fraction` (ρ Qbep u2 c2u* + Pd) / √stages
            interstage      `interstage_fraction` (ρ Qbep u2 c2u* + Pd) (1 − 1 / stages)

        Here rv is the radius of any back vanes, and t is the width of the shrouds' rims. The rims'
        2.5 and the powers of 1 − q and of the stages are our own choices.
        """
        machine, duty, liquid = self.machine, self.machine.duty, self.machine.duty.liquid
        radius = machine.impeller.outlet.radius
        rims = max(machine.rim_width - machine.impeller.outlet_width * duty.eyes, 0)
        sides = 2 + _BACK_VANE_DRAG * (machine.back_vanes / radius) ** 5
        roughness = _SHROUD_FINISH * machine.roughness
        side = friction.disc_friction(duty.omega, radius, roughness, liquid)
        disc = (sides + 2.5 * rims / radius) * side
        moved = liquid.density * best
        # One set of bearings serves all stages, and grows with their root.
        fraction = idle_fraction(best, duty.speed) / math.sqrt(duty.stages)
        factor = np.full_like(flow, self.factors.power_factor)
        stalled = np.maximum(1 - flow / best, 0) ** 2.5
        impeller_power = moved * machine.blade_speed * self._swirl(best) + disc
        drags = {
            "disc_friction": factor * disc,
            "recirculation": factor * RECIRCULATION * moved * machine.tip_speed**2 * stalled,
            "mechanical": factor * fraction * impeller_power,
        }
        if duty.stages > 1:
            bushes = friction.interstage_fraction(duty.specific_speed) * (1 - 1 / duty.stages)
            drags["interstage"] = factor * bushes * impeller_power
        return drags

    def _impeller_friction(self, flow: Array, best: float) -> Array:
        """Return the head lost in the blade channels, 0.59 cf (L / Dh) 4 w² / 2g.

        The flows are those through one eye. Dh and w follow from the mean area and girth of the
        channels at inlet and outlet. cf is the `plate_friction` of a blade of length L at the BEP.
        """
        machine, impeller = self.machine, self.machine.impeller
        inlet, outlet = impeller.inlet, impeller.outlet
        area = girth = 0.0
        inlet_width = machine.edge_area / (math.tau * inlet.radius)
        for edge, width, count in (
            (inlet, inlet_width, impeller.blades),
            (outlet, impeller.outlet_width, impeller.vanes.at_outlet),
        ):
            gaps = math.tau * edge.radius * math.sin(math.radians(edge.blade_angle)) / edge.blockage
            area, girth = area + gaps * width, girth + 2 * (gaps + count * width)
        if machine.traits.drilled:
            area, girth = 2 * machine.exit_area, 8 * machine.exit_area / impeller.outlet_width
        per_flow, viscosity = 2 / area, machine.duty.liquid.viscosity
        wall = plate_friction(per_flow * best, machine.blade_length, machine.roughness, viscosity)
        resistance = _BLADE_FRICTION * wall * machine.blade_length * girth / area
        return resistance * _head(per_flow * flow)

    def _casing_friction(self, best: float) -> float:
        """Return the head lost on the casing's walls at the BEP, 0.43 cf Σ c³ A / (2 g Q).

        The sum has two terms. The gap's side walls, from rim to cutwater, meet the free vortex at
        their mean diameter. The scroll meets the mean of the swirl at the cutwater and the velocity
        in the throat. cf is the `plate_friction` over one turn, or over the pitch of any vanes.
        """
        machine, collector = self.machine, self.machine.collector
        rim, cutwater = 2 * machine.impeller.outlet.radius, collector.cutwater_diameter
        in_gap = self._swirl(best) * 2 * rim / (rim + cutwater)
        in_scroll = (in_gap * (rim + cutwater) / (2 * cutwater) + best / collector.throat_area) / 2
        run = math.pi * cutwater / (collector.vanes or 1)
        wall = plate_friction(in_scroll, run, machine.roughness, machine.duty.liquid.viscosity)
        swept = in_gap**3 * math.pi / 2 * (cutwater**2 - rim**2)
        swept += in_scroll**3 * collector.wetted_area
        return _CASING_FRICTION * wall * swept / (2 * GRAVITY * best)

    @cached_property
    def _probes(self) -> Points:
        """Return the points at shut-off, just above it, and round the BEP."""
        return self._stage(self.best_flow * np.array([0, 0.01, 0.99, 1, 1.01]), self.best_flow)

    @cached_property
    def _specific_speed(self) -> float:
        duty = self.machine.duty
        head = max(self._probes.head[3], 0.05 * self._probes.euler_head[0])
        return float(duty.speed * math.sqrt(self.best_flow / duty.eyes) / head**0.75)

    def _mismatch(self, q: Array) -> Array:
        """Return the head loss that gives the shut-off head at q = 0, and the BEP at q = 1.

        The shut-off head is the mean of ψ0 u2² / 2g (Gülich 2007) and of the BEP head with the
        `usual_rise` (Lobanoff and Ross 1992), unless the impeller's kind states a ratio. For the
        second rule, we hold the BEP head within 0.7 to 1.08 of Gülich's `head_coefficient`.

        At q = 1 the loss is 0.015 Hth, and its slope puts the peak of efficiency there. It is a
        parabola above and a cubic below, which is our own choice. The cubic keeps the head from
        rising at shut-off itself, as recirculation does.
        """
        machine, probes = self.machine, self._probes
        head, power = probes.head, probes.power
        unit = machine.tip_speed**2 / (2 * GRAVITY)
        nq, work = self._specific_speed, machine.impeller.work_factor
        at_zero = machine.collector.traits.shutoff_coefficient
        by_speed = shutoff_coefficient(nq, at_zero) * work * unit
        # The rise is known only for pumps of a usual head coefficient.
        usual = head_coefficient(nq) * unit
        by_rise = np.clip((1 - _MIN_MISMATCH) * head[3], 0.7 * usual, 1.08 * usual)
        # The American Ns counts the flow through both eyes.
        by_rise *= 1 + usual_rise(nq * NS_PER_NQ * math.sqrt(machine.duty.eyes))
        shutoff = (by_speed + by_rise) / 2
        if machine.traits.shutoff_ratio is not None:
            shutoff = machine.traits.shutoff_ratio * head[3]
        shutoff *= self.factors.shutoff_factor
        at_best = _MIN_MISMATCH * max(probes.euler_head[3], 0.1 * unit)
        at_shutoff = max(head[0] - shutoff, at_best)
        # Where η = Q H / P has its peak, H′ / H = P′ / P − 1.
        falling = (head[3] - at_best) * ((power[4] - power[2]) / (0.02 * power[3]) - 1)
        slope = (head[4] - head[2]) / 0.02 - falling
        bend = at_shutoff - at_best + slope
        parabola = at_best + slope * (q - 1)
        flattening = max((head[1] - head[0]) / 0.01 + 2 * bend - slope, 0)
        below = parabola + (1 - q) ** 2 * (bend + flattening * q)
        above = parabola + (q - 1) ** 2 * max(bend, slope**2 / (4 * at_best))
        return np.maximum(np.where(q < 1, below, above), 0)
