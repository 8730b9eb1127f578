"""What the impellers for solids share: the sphere that must pass, and what it rules out."""

from hydraulics.errors import SizingError, mm
from hydraulics.impeller import Request

LODGING = {
    "casing.kind=diffuser casing.kind=double-volute": (
        "solids would lodge on the casing's vanes or splitter"
    ),
    "duty.stages": "solids would lodge in the return channels",
}
_USUAL_RATIO, _MAX_RATIO = 0.17, 0.3  # of the sphere to the outlet diameter; our own estimates


def design_sphere(request: Request, diameter: float) -> float:
    """Return the diameter in m of the sphere that was asked for, or else of a usual one."""
    sphere = request.sphere or _USUAL_RATIO * diameter
    if sphere > _MAX_RATIO * diameter:
        raise SizingError(
            f"impeller.passage_diameter = {mm(sphere)} is too large for an impeller of about "
            f"{mm(diameter)}",
            f"give at most {mm(0.99 * _MAX_RATIO * diameter)}, or lower duty.speed, which makes "
            "the pump larger",
            keys="impeller.passage_diameter duty.speed",
            value=sphere,
            limit=_MAX_RATIO * diameter,
        )
    return sphere
