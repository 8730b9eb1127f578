"""Read and validate input. This is the only place that parses units."""

from geomgen.spec.model import Spec

__all__ = ["Spec"]
