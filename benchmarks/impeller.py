"""Time the sewn impeller against fusing the same blades to its hub and shroud with booleans.

    python benchmarks/impeller.py

Both start from the same shape arrays. The fused impeller has no root fillets, which favours it.
"""

import math
import time
from collections.abc import Callable

import cadquery as cq
import numpy as np

import geomgen
from geomgen.geometry.arrays import Array
from geomgen.geometry.rotors.bladed import BladedRotor
from geomgen.geometry.wall import Wall, turned
from geomgen.solids.impeller import impeller_solid
from geomgen.solids.kernel import MM, sew, spline_face, volume
from geomgen.solids.turned import run_edge

DUTIES = {
    "nq 15": ("60 m3/h", "28.9 m"),
    "nq 27": ("200 m3/h", "30 m"),
    "nq 60": ("500 m3/h", "18.7 m"),
}


def revolved(*runs: Array) -> cq.Solid:
    """Return the solid inside runs of points (r, z), which straight lines join end to end."""
    edges = []
    for run, following in zip(runs, (*runs[1:], runs[0]), strict=True):
        edges += [run_edge(turned(run, 0.0))] if len(run) > 1 else []
        edges.append(run_edge(turned(np.array([run[-1], following[0]]), 0.0)))
    return cq.Solid.revolve(cq.Wire.assembleEdges(edges), [], 360, (0, 0, 0), (0, 0, 1))


def blade_solid(rotor: BladedRotor) -> cq.Solid:
    """Return one blade, which reaches into both walls and past the outlet."""
    blade = rotor.row.blade
    w = rotor.row.u * math.sqrt(min(blade.reach, 1.12))
    grid = blade.surface(w[:, None], np.linspace(-0.1, 1.1, 9))
    nose = len(w) // 2
    sides = grid[nose::-1], grid[nose:]
    faces = [spline_face(side, w[nose:]) for side in sides]
    faces.append(spline_face(grid[[0, -1]]))
    faces += [spline_face(np.stack([s[:, end] for s in sides], 1), w[nose:]) for end in (0, -1)]
    return sew("blade", faces, 1e-6)


def fused(rotor: BladedRotor) -> cq.Shape:
    outline, meridian = rotor.outline, rotor.row.meridian
    top, bore = meridian.hub.poles[0, 1], outline.shaft_diameter / 2

    def wetted(wall: Wall) -> Array:
        return wall.point(np.linspace(0, 1, 25))

    def points(*corners: tuple[float, float]) -> list[Array]:
        return [np.array([corner]) for corner in corners]

    boss, neck = outline.boss_diameter / 2, outline.neck_diameter / 2
    low, high = outline.hub_back, outline.neck_top
    hub = revolved(
        wetted(meridian.hub), outline.back, *points((boss, low), (bore, low), (bore, top))
    )
    shroud = revolved(
        wetted(meridian.shroud),
        outline.front,
        *points((neck, high), (outline.eye_diameter / 2, high)),
    )
    height = (high - low) * MM
    disc = cq.Solid.makeCylinder(0.9999 * outline.radius * MM, height, (0, 0, low * MM))
    blade, count = blade_solid(rotor).intersect(disc), rotor.row.blades
    blades = [blade.rotate((0, 0, 0), (0, 0, 1), 360 * i / count) for i in range(count)]
    return hub.fuse(shroud, *blades)


def timed(make: Callable[[BladedRotor], cq.Shape], rotor: BladedRotor) -> tuple[float, cq.Shape]:
    """Return the shortest time of three runs, and the shape."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        shape = make(rotor)
        times.append(time.perf_counter() - start)
    return min(times), shape


def main() -> None:
    print("| Pump | Sewn, s | Fused, s | Ratio | Volume, sewn over fused |\n|---|---|---|---|---|")
    for name, (flow, head) in DUTIES.items():
        rotor = geomgen.size(flow=flow, head=head, speed=1450).pump.rotor
        (quick, sewn), (slow, boolean) = timed(impeller_solid, rotor), timed(fused, rotor)
        if len(boolean.Solids()) != 1 or not boolean.isValid():
            raise SystemExit(f"{name}: the booleans gave no single valid solid to compare with")
        alike = volume(sewn) / volume(boolean)
        print(f"| {name} | {quick:.2f} | {slow:.1f} | {slow / quick:.0f} | {alike:.3f} |")


if __name__ == "__main__":
    main()
