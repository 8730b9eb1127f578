"""The potential flow through a straight cascade, by Hess and Smith's panels.

It tells how much the neighbours change a section's lift, which a single section's polar cannot.
"""

import math

import numpy as np


def lift_line(
    outline: np.ndarray, solidity: float = 0.0, angle: float = 90.0
) -> tuple[float, float]:
    """Return k and α0 in radians, for which CL = k sin(α − α0) against the mean relative flow.

    `outline` is a clockwise section of unit chord as x + iy, whose chord lies at `angle` degrees to
    the circumferential direction. A `solidity` of 0 is a single section.

    >>> from hydraulics.axial.aerofoil import naca
    >>> slope, zero = lift_line(naca("4406").outline(0.06))
    >>> round(slope / math.tau, 1), round(math.degrees(zero))
    (1.1, -4)
    """
    steps = np.diff(outline)
    along = steps / np.abs(steps)
    middles = (outline[:-1] + steps / 2)[:, None]
    apart = middles - outline
    if solidity > 0:  # the sine of each difference, from the sines of its two terms
        scale = math.pi * solidity * np.exp(-1j * math.radians(angle))
        a, b = scale * middles, scale * outline
        apart = np.sin(a) * np.cos(b) - np.cos(a) * np.sin(b)
    ratio = apart[:, :-1] * apart[:, 1:].conj()
    logarithm = -np.diff(np.log(np.abs(apart)), axis=1) - 1j * np.angle(ratio)
    # What each source panel induces at each middle: along the surface + i out of it.
    source = logarithm * (along * (along.conj() / math.tau)[:, None])
    np.fill_diagonal(source, 0.5j)
    induced = np.column_stack([source, -1j * source.sum(axis=1)])
    streams = np.array([1, 1j]) / along[:, None]
    # No flow through the surface, and equal speeds on both sides of the trailing edge.
    matrix, given = (np.vstack([v.imag, v[0].real + v[-1].real]) for v in (induced, streams))
    level, upward = -2 * np.abs(steps).sum() * np.linalg.solve(matrix, given)[-1]
    return math.hypot(level, upward), -math.atan2(level, upward)
