"""The largest sphere that passes, measured on the shape."""

import numpy as np

from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.casings.scroll import Spiral
from geomgen.geometry.turned import resample
from geomgen.geometry.wall import meridional, turned


def through_row(row: BladeRow) -> float:
    """Return the diameter of the largest sphere that passes a row of blades.

    Its centre must cross every station between eye and outlet, and takes the widest place on each.
    """
    from scipy.spatial import KDTree

    hub, shroud = row.meridian.walls
    surface = row.blade.surface(np.linspace(-1, 1, 401)[:, None], np.linspace(0, 1, 13))
    blades = KDTree(np.reshape(row.all_round(surface), (-1, 3)))
    t = np.linspace(0, 1, 41)
    inner, outer = (wall.point(t)[:, None, None] for wall in (hub, shroud))
    span, theta = np.full(len(t), 0.5), np.zeros(len(t))
    for reach, divisor, count in ((0.15, 2, 25), (0.06, 20, 7), (0.02, 60, 7)):
        spans = span[:, None] + reach * np.linspace(-1, 1, 5)
        thetas = theta[:, None] + row.pitch / divisor * np.linspace(-1, 1, count)
        centres = turned(inner + spans[..., None, None] * (outer - inner), thetas[:, None])
        walls = (wall.project(meridional(centres[:, :, :1]))[1] for wall in (hub, shroud))
        room = np.minimum(np.minimum(*walls), blades.query(centres)[0]).reshape(len(t), -1)
        i, j = np.divmod(room.argmax(axis=1), count)
        span, theta = spans[np.arange(len(t)), i], thetas[np.arange(len(t)), j]
    return float(2 * room.max(axis=1).min())


def through_throat(spiral: Spiral) -> float:
    """Return the diameter of the largest sphere that passes the throat and the side walls."""
    edge = resample(spiral.throat, 400)
    centres = np.linspace(0, edge[:, 0].max(), 200)[:, None]
    circle = 2 * np.hypot(edge[:, 0] - centres, edge[:, 1]).min(axis=1).max()
    return float(min(circle, spiral.volute.width))
