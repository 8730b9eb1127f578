"""The similarity between a pump and a model of it. `scale` is the model's size over the pump's."""


def ratios(scale: float, speed_ratio: float) -> tuple[float, float]:
    """Return the model's flow and head over the pump's at similar points, n d³ and n² d².

    >>> ratios(0.5, 2)
    (0.25, 1.0)
    """
    return speed_ratio * scale**3, (speed_ratio * scale) ** 2


def model_efficiency(efficiency: float, scale: float) -> float:
    """Return the model's efficiency by Moody's fifth root, as 1 / η − 1 ∝ d^−0.2.

    Moody scales 1 − η. Scaling 1 / η − 1 is our own change, which keeps η between 0 and 1. We know
    no range for it.

    >>> round(model_efficiency(0.9, 0.25), 2)
    0.87
    """
    return float(1 / (1 + (1 / efficiency - 1) / scale**0.2))
