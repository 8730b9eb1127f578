"""Pump hydraulics without geometry: from a duty to dimensions and performance.

It needs only numpy, and scipy for a calibration. Its modules serve `geomgen`, whose `__all__` is
the public API. Quantities are SI unless a docstring says otherwise. Speeds are in rpm, angles are
in degrees from the circumferential direction, and log is to base 10. Sources are cited by author
and year; docs/references.md lists them, and says which we know only second-hand.
"""

__all__: list[str] = []
