"""From a pump duty to a sized, checked pump and its solids."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from geomgen.errors import BuildError, GeomgenError, InputError
from geomgen.version import __version__

if TYPE_CHECKING:
    from geomgen.api import build, compare, curve, make_solids, mesh, simulate, size, stress
    from geomgen.batch.searching import optimise
    from geomgen.batch.sweeping import sweep
    from geomgen.checks.check import Check
    from geomgen.design.curves import Curve
    from geomgen.design.design import Design
    from geomgen.export.result import Build, Part
    from geomgen.spec.templates import template, template_names


__all__ = [
    "Build",
    "BuildError",
    "Check",
    "Curve",
    "Design",
    "GeomgenError",
    "InputError",
    "Part",
    "__version__",
    "build",
    "compare",
    "curve",
    "make_solids",
    "mesh",
    "optimise",
    "simulate",
    "size",
    "stress",
    "sweep",
    "template",
    "template_names",
]

# A name is loaded on first use, from the first of these modules that has it, so that
# `geomgen --help` does not wait for numpy and pydantic.
_HOMES = ("spec.templates", "export.result", "api", "batch.sweeping", "batch.searching")

if not TYPE_CHECKING:  # a type checker must still report a misspelt name

    def __getattr__(name: str) -> Any:
        if name not in __all__:
            raise AttributeError(f"module 'geomgen' has no attribute {name!r}")
        modules = (import_module(f"geomgen.{home}") for home in _HOMES)
        return next(getattr(module, name) for module in modules if hasattr(module, name))

    def __dir__() -> list[str]:
        return list(__all__)
