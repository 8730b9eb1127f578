"""The default model of a centrifugal pump: Euler's head less losses from its dimensions.

Friction, incidence, leakage and disc friction are calculated. What the casing loses away from its
own flow cannot be, so that term is closed by two things that tests of real pumps show: the best
efficiency lies where the casing takes the impeller's swirl as it comes, and the shut-off head
is the mean of two published rules, one from the tip speed and one from the head at that point.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hydraulics.duty import GRAVITY, NS_PER_NQ
from hydraulics.efficiency import hydraulic_efficiency
from hydraulics.losses import friction
from hydraulics.losses.friction import plate_friction, ring_leakage
from hydraulics.machine import Array, Machine, Points, whole_pump
from hydraulics.methods.gulich import head_coefficient
from hydraulics.methods.lobanoff import usual_rise
from hydraulics.ranges import Range

# These four are fitted to the mean of `market_efficiency` and `overall_efficiency`.
_BLADE_FRICTION = 0.59  # over that of flat plates
_CASING_FRICTION = 0.43
_IMPERFECTION = 0.0062  # m; steps, blunt edges and ledges lose this over √throat of c2u² / 2g
_SEAL_FLOW = 2.0e-4  # m³/s; a small pump's seal takes (this / Q)^0.8 of its power

_MIN_MISMATCH = 0.015  # at the best flow, over Euler's head
_INCIDENCE = 0.5  # share of the missed swirl's velocity head that is lost
_RETURN = 0.12  # lost in the return channel to a further stage, in the throat's velocity heads
_RECESS = 0.26  # the fraction of its work that the circulation before a recessed impeller wastes
_TIP_CLEARANCE = 1.5  # share of the head that is lost for each unit of clearance over width
RECIRCULATION = 0.22  # power at shut-off, in ρ u2² times the best flow
FETTLED = 0.25  # roughness of the shrouds' outsides, which can be reached, over a passage's
_BACK_VANE_DRAG = 2.0  # that they add, in smooth discs of their diameter; our own estimate
_CORE_ROTATION = 0.5  # of the liquid beside a shroud, over the impeller's

_SPEEDS = Range("The default loss model", "nq", 7, 170)
_FLOWS = Range("The default loss model", "a best flow", 6, 50000, " m³/h")
_REYNOLDS = Range("The default loss model", "a Reynolds number u2 r2 / ν", 2e5)


@dataclass(frozen=True)
class LossFactors:
    """Multipliers with which the model is matched to a measured pump."""

    head_factor: float = 1.0  # the blades' work
    friction_factor: float = 1.0  # friction in impeller and casing, and the exit loss
    shutoff_factor: float = 1.0
    best_flow_factor: float = 1.0
    power_factor: float = 1.0  # disc friction, recirculation, bearings and seal
    npsh_factor: float = 1.0


def shutoff_coefficient(nq: float, at_zero: float = 1.25) -> float:
    """ψ0 = 2 g H0 / u2² = 1.25 exp(−0.3 nq / 100) in a volute, and 1.31 in a diffuser.

    >>> round(shutoff_coefficient(25), 2)
    1.16
    """
    return at_zero * math.exp(-0.3 * nq / 100)


def idle_fraction(flow: float, speed: float) -> float:
    """The power of bearings and seal, over that of the impeller at the best flow."""
    return float(friction.mechanical_fraction(flow, speed) + (_SEAL_FLOW / flow) ** 0.8)


def tip_clearance(diameter: float) -> float:
    """The running clearance of blades without a front shroud."""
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
        """Where the impeller's swirl is the one with which the casing's throat takes the flow."""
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
        # The best flow is only known to some per cent, and so is the specific speed there.
        nq = self._specific_speed
        return (
            *(() if 0.9 * _SPEEDS.low < nq < 1.1 * _SPEEDS.high else _SPEEDS.outside(nq)),
            *_FLOWS.outside(self.best_flow * 3600),
            *_REYNOLDS.outside(machine.tip_speed * radius / viscosity),
        )

    @cached_property
    def _swirl_line(self) -> tuple[float, float]:
        """c2u = a − b Q, with the flow through all eyes."""
        machine, impeller = self.machine, self.machine.impeller
        work = impeller.work_factor * self.factors.head_factor
        lag = impeller.outlet.blockage / math.tan(math.radians(impeller.outlet_angle))
        area = impeller.outlet_area * machine.duty.eyes
        return work * impeller.outlet.slip * machine.blade_speed, work * lag / area

    def _leakage(self, flow: Array) -> Array:
        """Driven by the impeller's static head, less the vortex beside the shroud."""
        machine, duty = self.machine, self.machine.duty
        still, slope = self._swirl_line
        swirl, tip = still - slope * flow, machine.blade_speed
        fraction = machine.ring_diameter / machine.impeller.outlet_diameter
        vortex = (_CORE_ROTATION * tip) ** 2 * (1 - fraction**2)
        head = (0.95 * 2 * tip * swirl - swirl**2 - vortex) / (2 * GRAVITY)
        rings = duty.eyes * machine.traits.shrouded + machine.balance_holes
        return rings * ring_leakage(head, machine.ring_diameter, duty.omega, duty.liquid.viscosity)

    @cached_property
    def _loss_scale(self) -> float:
        """1, but for the kinds whose losses come from statistics."""
        if (highest := self.machine.traits.hydraulic_efficiency) is None:
            return 1.0
        fraction = min(highest, hydraulic_efficiency(self.machine.duty))
        plain = LossModel(self.machine)
        point = plain._stage(np.array(plain.best_flow), plain.best_flow, 1.0)
        return float((1 - fraction - _MIN_MISMATCH) / (1 - point.head / point.euler_head))

    def _stage(self, flow: Array, best: float, scale: float | None = None) -> Points:
        """One stage, without the casing's mismatch and without NPSH."""
        machine, duty = self.machine, self.machine.duty
        leakage = self._leakage(flow)
        still, slope = self._swirl_line
        through = (flow + leakage) / duty.eyes
        inlet_speed = duty.omega * machine.impeller.inlet.radius
        turning = math.tan(math.radians(90 - machine.impeller.approach_angle)) / machine.edge_area
        work = machine.blade_speed * (still - slope * (flow + leakage))
        euler = (work - inlet_speed * turning * through) / GRAVITY

        rough, throat = self.factors.friction_factor, machine.collector.throat_area
        casing = machine.collector.traits
        exit_loss = casing.exit_loss + _RETURN * (1 - 1 / duty.stages)
        kinetic = (still - slope * best) ** 2 / (2 * GRAVITY)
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
        if machine.traits.recessed:
            losses["recess"] = _RECESS * np.abs(euler) * (1 + flow / best) / 2
        elif not machine.traits.shrouded:
            gap = machine.tip_clearance / machine.impeller.outlet_width
            losses["tip_clearance"] = _TIP_CLEARANCE * gap * np.abs(euler)
        losses = {name: (scale or self._loss_scale) * loss for name, loss in losses.items()}
        density = duty.liquid.density
        powers = {"leakage": density * GRAVITY * leakage * euler} | self._drags(flow, best)
        head = euler - sum(losses.values())
        power = density * GRAVITY * flow * euler + sum(powers.values())
        return Points(flow, head, power, 0 * flow, euler, leakage, density, losses, powers)

    def _drags(self, flow: Array, best: float) -> dict[str, Array]:
        """The powers that move no liquid through the impeller."""
        machine, duty, liquid = self.machine, self.machine.duty, self.machine.duty.liquid
        radius = machine.impeller.outlet.radius
        rims = max(machine.rim_width - machine.impeller.outlet_width * duty.eyes, 0)
        sides = 2 + _BACK_VANE_DRAG * (machine.back_vanes / radius) ** 5
        roughness = FETTLED * machine.roughness
        side = friction.disc_friction(duty.omega, radius, roughness, liquid)
        disc = (sides + 2.5 * rims / radius) * side
        still, slope = self._swirl_line
        moved = liquid.density * best
        # One set of bearings serves all stages, and grows with their root.
        fraction = idle_fraction(best, duty.speed) / math.sqrt(duty.stages)
        factor = np.full_like(flow, self.factors.power_factor)
        stalled = np.maximum(1 - flow / best, 0) ** 2.5
        impeller_power = moved * machine.blade_speed * (still - slope * best) + disc
        return {
            "disc_friction": factor * disc,
            "recirculation": factor * RECIRCULATION * moved * machine.tip_speed**2 * stalled,
            "mechanical": factor * fraction * impeller_power,
        }

    def _impeller_friction(self, flow: Array, best: float) -> Array:
        """In proportion to 4 cf (L / Dh) w² / 2g in the blade channels."""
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
        """In proportion to cf Σ c³ A / (2 g Q), at the best flow."""
        machine, collector = self.machine, self.machine.collector
        still, slope = self._swirl_line
        rim, cutwater = 2 * machine.impeller.outlet.radius, collector.cutwater_diameter
        in_gap = (still - slope * best) * 2 * rim / (rim + cutwater)
        in_scroll = (in_gap * (rim + cutwater) / (2 * cutwater) + best / collector.throat_area) / 2
        run = math.pi * cutwater / (collector.vanes or 1)
        wall = plate_friction(in_scroll, run, machine.roughness, machine.duty.liquid.viscosity)
        swept = in_gap**3 * math.pi / 2 * (cutwater**2 - rim**2)
        swept += in_scroll**3 * collector.wetted_area
        return _CASING_FRICTION * wall * swept / (2 * GRAVITY * best)

    @cached_property
    def _probes(self) -> Points:
        """At shut-off, just above it, and round the best flow."""
        return self._stage(self.best_flow * np.array([0, 0.01, 0.99, 1, 1.01]), self.best_flow)

    @cached_property
    def _specific_speed(self) -> float:
        duty = self.machine.duty
        head = max(self._probes.head[3], 0.05 * self._probes.euler_head[0])
        return float(duty.speed * math.sqrt(self.best_flow / duty.eyes) / head**0.75)

    def _mismatch(self, q: Array) -> Array:
        """The loss that gives the shut-off head at q = 0, and the best efficiency at q = 1.

        It is a parabola above q = 1 and a cubic below. Recirculation keeps the head from rising
        at shut-off itself.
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
        by_rise *= 1 + usual_rise(nq * NS_PER_NQ)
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
