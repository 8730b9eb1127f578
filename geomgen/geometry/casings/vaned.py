"""A fixed row of vanes in one piece with the turned metal round it."""

from dataclasses import dataclass

from geomgen.geometry.blades.row import BladeRow
from geomgen.geometry.turned import Profile


@dataclass(frozen=True, eq=False)
class VanedBody:
    """The `profiles` are the turned faces of a diffuser or a bowl, but for the row's two walls."""

    row: BladeRow
    profiles: tuple[Profile, ...]
