"""Dimensioned views as SVG.

SVG's y runs down. Throughout, `letter` is the height of the text.
"""

from collections.abc import Iterable

import numpy as np

from geomgen.geometry.arrays import Array
from geomgen.views.sheet import CLOSED, Dimension, View

_STYLES = {
    "blade": 'fill="#dbe7f5" stroke="#1f5fa8"',
    "metal": 'fill="url(#hatch)" stroke="#111"',
    "edge": 'fill="none" stroke="#111"',
    "hidden": 'fill="none" stroke="#777" stroke-dasharray="{dash} {gap}"',
    "centre": 'fill="none" stroke="#b33" stroke-dasharray="{long} {gap} {gap} {gap}"',
}


def _shapes(tag: str, lines: Iterable[Array], style: str = "") -> str:
    points = ("%.2f,%.2f " * len(line) % (*(line * [1, -1]).ravel().tolist(),) for line in lines)
    return "".join(f'<{tag} points="{text}"{style}/>' for text in points)


def _dimension(dimension: Dimension, letter: float, factor: float) -> str:
    """Draw a dimension as if it lay along x, and then turn it."""
    level, order = dimension.level, [1, 0] if dimension.upright else [0, 1]
    (a, base), (b, other) = sorted(np.array([dimension.start, dimension.end])[:, order].tolist())
    reach = letter if b - a > 3 * letter else -letter
    lines = [[(a, base), (a, level)], [(b, other), (b, level)], [(a, level), (b, level)]]
    heads = [
        [(x, level), (x + way, level + letter / 6), (x + way, level - letter / 6)]
        for x, way in ((a, reach), (b, -reach))
    ]
    x, y = np.array([(a + b) / 2, level + (-0.4 if dimension.upright else 0.4) * letter])[order]
    number = f"{dimension.length * factor:.{2 if factor == 1 else 3}f}".rstrip("0").rstrip(".")
    return (
        _shapes("polyline", np.array(lines)[..., order], ' stroke="#555"')
        + _shapes("polygon", np.array(heads)[..., order])
        + f'<text transform="translate({x:.2f} {-y:.2f}) rotate({-90 * dimension.upright})" '
        f'text-anchor="middle">{dimension.prefix}{number}</text>'
    )


def svg_view(view: View, letter: float, factor: float = 1.0) -> str:
    """Return a view as groups of shapes. Its dimensions show millimetres times `factor`."""
    dashes = {"dash": f"{letter / 2:.3g}", "gap": f"{letter / 4:.3g}", "long": f"{2 * letter:.3g}"}
    text = ""
    for layer, style in _STYLES.items():
        shapes = _shapes("polygon" if layer in CLOSED else "polyline", view.shapes.get(layer, ()))
        text += f'<g {style.format(**dashes)} stroke-width="{letter / 11:.3g}">{shapes}</g>'
    dimensions = "".join(_dimension(d, letter, factor) for d in view.dimensions)
    return f'{text}<g stroke-width="{letter / 22:.3g}">{dimensions}</g>'


def svg_document(content: str, bounds: Array, letter: float, size: str = "") -> str:
    """Return a whole SVG round its content. `size` holds further attributes of its root."""
    (left, bottom), (right, top) = bounds.tolist()
    pitch = f"{letter / 2:.3g}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{left:.2f} {-top:.2f} '
        f'{right - left:.2f} {top - bottom:.2f}" font-family="sans-serif" '
        f'font-size="{1.2 * letter:.3g}" stroke-linejoin="round"><defs><pattern id="hatch" '
        f'width="{pitch}" height="{pitch}" patternUnits="userSpaceOnUse" '
        f'patternTransform="rotate(45)"><rect width="{pitch}" height="{pitch}" fill="#f3ede2"/>'
        f'<rect width="{letter / 16:.3g}" height="{pitch}" fill="#666"/></pattern></defs>'
        f"{content}</svg>"
    )
