"""A rotor's blade as curves for other programs, in millimetres.

The layouts follow the vendors' manuals and public samples. None has been tried in its program.
"""

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.wall import meridional, rotated, turned

_SPANS = np.linspace(0, 1, 7)
# A mesher trims the first and the last section by the walls, so they lie just outside.
_PROFILE_SPANS = np.array([-0.01, *_SPANS[1:-1], 1.01])
_POINTS = 61


def _rows(points: Array, separator: str = " ") -> str:
    return "".join(separator.join(f"{value:z.5f}" for value in row) + "\n" for row in points)


def _sides(row: BladeRow, span: float) -> Array:
    """Return the suction and pressure sides without fillets, from the nose: (2, n, xyz)."""
    blade, v = row.blade, np.array(span)
    w = np.linspace(0, 1, _POINTS) ** (1 if row.closed else 1.4)
    sides = []
    for sign in (-1, 1):
        end = 1.0
        if not row.closed:  # each side ends where it meets the outlet
            reach = np.linspace(0.8, np.sqrt(min(blade.reach, 1.45)), 400)
            past = row.meridian.past_outlet(meridional(blade.surface(sign * reach, v)))
            end = float(np.interp(0, np.maximum.accumulate(past), reach))
        sides.append(blade.surface(sign * end * w, v))
    return np.array(sides)


def blade_files(row: BladeRow, clockwise: bool) -> dict[str, bytes]:
    """Return the files for TurboGrid, RTZT, Creo and SolidWorks, and a CSV, by name."""
    scale = np.array([-1e3 if clockwise else 1e3, 1e3, 1e3])
    curves = {
        f"blade-{number}-{name}.sldcrv": _rows(side)
        for number, span in enumerate(_SPANS, 1)
        for name, side in zip(("suction", "pressure"), _sides(row, span) * scale, strict=True)
    }
    t = np.linspace(0, 1 if row.closed else 1.1, 81)
    hub, shroud = (1e3 * turned(w.point(t), 0.0) for w in (row.meridian.hub, row.meridian.shroud))
    loops = (_sides(row, span) * scale for span in _PROFILE_SPANS)
    closed = [
        np.vstack([suction, pressure[::-1][int(row.closed) : -1], suction[:1]])
        for suction, pressure in loops
    ]
    files = {
        "BladeGen.inf": (
            "Axis of Rotation: Z\nNumber of Blade Sets: "
            f"{row.blades}\nNumber of Blades Per Set: 1\nGeometry Units: MM\n"
            "Hub Data File: hub.curve\nShroud Data File: shroud.curve\n"
            "Profile Data File: profile.curve\n"
        ),
        "hub.curve": _rows(hub),
        "shroud.curve": _rows(shroud),
        "profile.curve": "".join(f"# Profile {i}\n{_rows(c)}" for i, c in enumerate(closed, 1)),
        "blade.rtzt": _rtzt(row, scale),
        "blade.ibl": "open\narclength\n"
        + "".join(f"begin section\nbegin curve\n{curve}" for curve in curves.values()),
        "blade.csv": blade_table(row, clockwise),
    }
    return {name: text.encode() for name, text in (files | curves).items()}


def blade_table(row: BladeRow, clockwise: bool) -> str:
    """Return as CSV both sides of one blade and its splitters, on seven spans, unfilleted."""
    scale = np.array([-1e3 if clockwise else 1e3, 1e3, 1e3])
    text = "blade,span,side,x_mm,y_mm,z_mm,radius_mm,theta_deg\n"
    for number, member in enumerate(row.members):
        blade = f"splitter-{number}" if number else "main"
        for span in _SPANS:
            for name, side in zip(("suction", "pressure"), _sides(member, span), strict=True):
                points = rotated(side, number * row.pitch / len(row.members)) * scale
                theta = np.degrees(np.unwrap(np.arctan2(points[::-1, 1], points[::-1, 0])))[::-1]
                table = _rows(np.column_stack([points, meridional(points)[:, 0], theta]), ",")
                text += "".join(f"{blade},{span:.4f},{name},{line}\n" for line in table.split())
    return text


def _rtzt(row: BladeRow, scale: Array) -> str:
    """Return the camber lines with their normal thickness."""
    x = (1 - np.cos(np.linspace(0, np.pi, _POINTS))) / 2
    text = f"{row.blades}\n0\n0.0 {len(_SPANS)} N\n"
    for span in _SPANS:
        v = np.array(span)
        points, normals = row.blade.camber(x, v)
        w = np.array([row.blade.parameter(fraction) for fraction in x])
        thickness = 2e3 * ((row.blade.surface(w, v) - points) * normals).sum(-1)
        points = points * scale
        r, z = meridional(points).T
        theta = np.unwrap(np.arctan2(points[:, 1], points[:, 0]))
        text += f"{span:.5f} {_POINTS}\n{_rows(np.stack([r, theta, z, thickness], axis=-1))}"
    return text
