"""The colour of each part, wherever it is shown."""

_BRONZE, _BLUE, _GREY = (0.80, 0.58, 0.25), (0.20, 0.42, 0.68), (0.62, 0.65, 0.68)


def colour(part: str) -> tuple[float, float, float]:
    """Return a part's colour in sRGB, from 0 to 1."""
    return {"impeller": _BRONZE, "volute": _BLUE, "housing": _BLUE}.get(part, _GREY)
