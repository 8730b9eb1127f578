"""An impeller while it is being designed, alone and in its casing."""

from dataclasses import dataclass

from geomgen.checks.check import Check
from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.camber import CamberLines
from geomgen.geometry.meridian import Meridian
from geomgen.geometry.rotors.outline import Outline
from hydraulics.casing.volute import Volute
from hydraulics.impeller import Impeller, Proposal
from hydraulics.machine import Machine


@dataclass(frozen=True, eq=False)
class Candidate:
    """This is an untrimmed impeller, drawn as far as its camber lines."""

    proposal: Proposal
    impeller: Impeller
    meridian: Meridian
    camber: CamberLines
    checks: list[Check]
    leans: Array  # λ in degrees, with which the blockage of the leading edge was taken
    values: dict[str, float]  # of its free choices
    cost: float = 0.0  # the lower, the better it keeps the rules


@dataclass(frozen=True)
class Outflow:
    """This is the flow that an impeller hands to a spiral casing. Lengths are in metres."""

    outline: Outline
    width: float  # to which the casing's width is proportioned
    rim_width: float  # that must fit between the casing's walls
    swirl_fraction: float = 1.0  # of the impeller's swirl that reaches the casing


@dataclass(frozen=True, eq=False)
class Layout:
    """This is a candidate in its casing. A diffuser or a bowl has no `volute`."""

    machine: Machine
    meridian: Meridian
    outline: Outline
    volute: Volute | None
