"""The colour of each part, wherever it is shown."""

_COLOURS = {
    "impeller": (0.80, 0.58, 0.25),
    "volute": (0.20, 0.42, 0.68),
    "housing": (0.20, 0.42, 0.68),
}


def colour(part: str) -> tuple[float, float, float]:
    """Return a part's colour in sRGB, from 0 to 1."""
    return _COLOURS.get(part, (0.62, 0.65, 0.68))
