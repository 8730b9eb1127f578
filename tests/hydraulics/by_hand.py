"""One pump in round numbers, as a `Machine` and as a calculation by hand.

The calculation takes nothing from `hydraulics`. It follows the equations of docs/performance.md
and of the docstrings, one flow at a time, and iterates each loop until it has settled.
"""

from dataclasses import dataclass, replace
from math import cos, exp, log10, pi, radians, sin, sqrt, tan

import numpy as np

from hydraulics.casing.collector import CasingTraits, Collector
from hydraulics.duty import Duty, Liquid
from hydraulics.impeller import Impeller, Vanes
from hydraulics.machine import Machine, Points
from hydraulics.thrust import volute_coefficient
from hydraulics.triangles import Triangle

G, RHO, NU, OMEGA = 9.80665, 1000, 1e-6, 50 * pi  # water, at 1500 rpm
D2, B2, BETA2, TAU2, SLIP, BLADES = 0.32, 0.02, 25, 1.08, 0.8, 6
R1, A1, BETA1, TAU1 = 0.055, 0.016, 22, 1.15  # the leading edge, on the mean streamline
EYE, HUB, SHAFT, RING, RIM, LENGTH, ROUGHNESS = 0.14, 0.04, 0.03, 0.16, 0.05, 0.25, 1e-4
THROAT, CUTWATER, B3, CAPACITY = 0.004, 0.35, 0.04, 0.022
R2, U2, U1, A2 = D2 / 2, OMEGA * D2 / 2, OMEGA * R1, pi * D2 * B2
NQ = 1500 * sqrt(0.05) / 30**0.75  # of the duty, 0.05 m³/s and 30 m
VOLUTE = CasingTraits(0.25, volute_coefficient)


def machine(casing=VOLUTE, vanes=None, eyes=1, stages=1, work=1.0, approach=90, **others):
    inlet = Triangle(R1, U1, 0.05 / A1, 0, BETA1, TAU1)
    outlet = Triangle(R2, U2, 0.05 / A2, 14, BETA2, TAU2, SLIP)
    blades = Vanes(BLADES, 0.004, 0.007, 0.005)
    impeller = Impeller("gulich", blades, D2, B2, EYE, HUB, SHAFT, 0.05, 0.88, outlet, (inlet,))
    return Machine(
        Duty(0.05, 30, 1500, Liquid(RHO, NU), stages, eyes),
        replace(impeller, work_factor=work, approach_angle=approach),
        Collector(casing, eyes * THROAT, CUTWATER, B3, eyes * CAPACITY, 0.1, vanes),
        LENGTH,
        RING,
        RIM,
        ROUGHNESS,
        **{"tip_clearance": 0.0006} | others,
    )


def settled(step, value):
    for _ in range(12):
        value = step(value)
    return value


def plate(velocity, length, roughness=ROUGHNESS):
    return 0.136 / (-log10(0.2 * roughness / length + 12.5 * NU / (velocity * length))) ** 2.15


def ring_flow(head):
    gap = 0.004 * RING * (0.1 / RING) ** 0.53 / 2

    def velocity(c):
        friction = 0.316 / (2 * gap * c / NU) ** 0.25
        friction *= (1 + 0.19 * (OMEGA * RING / 2 / c) ** 2) ** 0.375
        return sqrt(2 * G * head / (1.2 + friction * 0.12 * RING / (2 * gap)))

    return pi * RING * gap * settled(velocity, 10)


@dataclass
class Stage:
    """One stage of the pump. The defaults are a closed impeller in a volute."""

    eyes: int = 1
    stages: int = 1
    rings: int = 1
    work: float = 1
    approach: float = 90
    back_vanes: float = 0
    drilled: bool = False
    mixing: float = 1
    exit: float = 0.25
    girth: float = B3 + 2.2 * sqrt(THROAT / 2)  # of the scroll's mean section
    vanes: int = 1

    def __post_init__(self):
        capacity = self.eyes * CAPACITY
        self.bep = settled(lambda q: (q + capacity * R2 * self.c2u(q + self.leakage(q))) / 2, 0.05)

    def c2u(self, flow):
        return self.work * (SLIP * U2 - flow / self.eyes / A2 * TAU2 / tan(radians(BETA2)))

    def leakage(self, flow):
        static = 0.95 * U2 * self.c2u(flow) / G - self.c2u(flow) ** 2 / (2 * G)
        vortex = (OMEGA / 2) ** 2 * (R2**2 - (RING / 2) ** 2) / (2 * G)
        return self.rings * ring_flow(static - vortex)

    def through(self, flow):
        return (flow + self.leakage(flow)) / self.eyes

    def c1u(self, flow):
        return self.through(flow) / A1 / tan(radians(self.approach))

    def euler(self, flow):
        return (U2 * self.c2u(flow + self.leakage(flow)) - U1 * self.c1u(flow)) / G

    def impeller_friction(self, flow):
        a1 = 2 * pi * R1 / BLADES * sin(radians(BETA1)) / TAU1  # the gaps between two blades
        a2 = pi * D2 / BLADES * sin(radians(BETA2)) / TAU2
        b1 = A1 / (2 * pi * R1)
        area, dh = (a1 * b1 + a2 * B2) / 2, 2 * (a1 * b1 + a2 * B2) / (a1 + b1 + a2 + B2)
        if self.drilled:
            area, dh = pi / 4 * B2**2, B2
        cf = plate(self.bep / self.eyes / (BLADES * area), LENGTH)
        return 0.59 * 4 * cf * LENGTH / dh * (self.through(flow) / (BLADES * area)) ** 2 / (2 * G)

    def casing_friction(self):
        throat, swirl = self.eyes * THROAT, self.c2u(self.bep)
        in_gap = swirl * D2 / ((D2 + CUTWATER) / 2)
        in_scroll = (swirl * D2 / CUTWATER + self.bep / throat) / 2
        sides = 2 * pi / 4 * (CUTWATER**2 - D2**2)
        scroll = (pi * CUTWATER + 2 * sqrt(throat)) * self.girth
        cf = plate(in_scroll, pi * CUTWATER / self.vanes)
        return 0.43 * cf * (in_gap**3 * sides + in_scroll**3 * scroll) / (2 * G * self.bep)

    def head_losses(self, flow):
        """Return those of one stage, without the casing's mismatch."""
        throat, kinetic = self.eyes * THROAT, self.c2u(self.bep) ** 2 / (2 * G)
        rubbing, coarse = self.casing_friction(), 0.0062 / sqrt(throat) * kinetic
        x = (rubbing + coarse) / kinetic
        factor = (1 - exp(-x)) / x * (1 + (flow / self.bep) ** 2) / 2
        missed = U1 - self.c1u(flow) - self.through(flow) / A1 * TAU1 / tan(radians(BETA1))
        c2m = self.through(flow) / (BLADES * pi / 4 * B2**2 if self.drilled else A2)
        returns = (self.stages - 1) / self.stages
        eye = flow / self.eyes / (pi / 4 * (EYE**2 - HUB**2))
        inlet = {"side_inlet": 0.75 / self.stages * eye**2 / (2 * G)}
        return (inlet if self.eyes * self.stages > 1 else {}) | {
            "impeller_friction": self.impeller_friction(flow),
            "incidence": 0.5 * missed**2 / (2 * G),
            "outlet_mixing": self.mixing * c2m**2 / (2 * G),
            "casing_friction": factor * rubbing,
            "imperfection": factor * coarse,
            "casing_exit": (self.exit + 0.12 * returns) * (flow / throat) ** 2 / (2 * G),
        }

    def head(self, flow):
        return self.euler(flow) - sum(self.head_losses(flow).values())

    def power_losses(self, flow):
        k = 0.0255 / (U2 * R2 / NU) ** 0.2 * 0.05**0.1
        k *= plate(U2, R2, ROUGHNESS / 2) / plate(U2, R2, 0)
        rims = RIM - self.eyes * B2
        disc = k * RHO * OMEGA**3 * (2 * R2**5 + 2 * self.back_vanes**5 + 2.5 * rims * R2**4)
        idle = (0.0045 / self.bep**0.4 + (0.0002 / self.bep) ** 0.8) / sqrt(self.stages)
        bushes = 2.2 / machine().duty.specific_speed ** 1.8 * (self.stages - 1) / self.stages
        staged = {
            "interstage": bushes * (RHO * self.bep * U2 * self.c2u(self.bep) + disc),
            "balance_drum": RHO * G * self.leakage(flow) * self.euler(flow),
        }
        return (staged if self.stages > 1 else {}) | {
            "leakage": RHO * G * self.leakage(flow) * self.euler(flow),
            "disc_friction": disc,
            "recirculation": 0.22 * RHO * self.bep * U2**2 * max(1 - flow / self.bep, 0) ** 2.5,
            "mechanical": idle * (RHO * self.bep * U2 * self.c2u(self.bep) + disc),
        }

    def shutoff(self, psi0=1.25):
        head, unit = self.head(self.bep), U2**2 / (2 * G)
        nq = 1500 * sqrt(self.bep) / head**0.75
        usual = 1.21 * exp(-0.0077 * nq) * unit
        # These are Lobanoff and Ross's rises to shut-off for six vanes, by Ns.
        rise = np.interp(51.65 * nq, (800, 1200, 1600, 2000), (0.135, 0.18, 0.22, 0.245))
        by_rise = min(max(0.985 * head, 0.7 * usual), 1.08 * usual) * (1 + rise)
        return (psi0 * exp(-0.003 * nq) * self.work * unit + by_rise) / 2


def points(flows=(0.05,), stages=1):
    """Return points at which each stage gives 30 m of an Euler head of 34 m."""
    flow = np.array(flows)
    heads = np.full_like(flow, stages)
    return Points(flow, 30 * heads, flow, flow, 34 * heads, 0 * flow, RHO, {}, {})


RISE = RHO * G * 30 * (1 - 2 * G * 34 / U2**2 / 4)  # Δp of those points


def on_ring(inner, outer, pressure):
    """Integrate a pressure, which is a function of the radius, over a ring."""
    r = np.linspace(inner, outer, 400)
    return np.trapezoid(pressure(r) * 2 * pi * r, r)


def on_shroud(inner, k):
    return on_ring(inner, R2, lambda r: RISE - RHO / 2 * (k * OMEGA) ** 2 * (R2**2 - r**2))


def between_blades(inner):
    return on_ring(inner, R2, lambda r: RISE * (r**2 - inner**2) / (R2**2 - inner**2))


def momentum(outflow=90):
    return RHO * 0.05**2 * (1 / (pi / 4 * (EYE**2 - HUB**2)) - cos(radians(outflow)) / A2)


LEAKAGE = 5.5e-4 * (2 * G * 30 / U2**2) ** 1.5 * (NQ / 20) ** 0.4
REAR = on_shroud(SHAFT / 2, 0.5)
FRONT = on_shroud(RING / 2, 0.5 * exp(300 * LEAKAGE * (D2 / RING - 1)))
