"""Load the CAD kernel, which takes seconds, only where it is needed."""

from importlib import import_module

from geomgen.errors import BuildError


def load_kernel() -> None:
    """Raise a BuildError that says what to install, if it cannot be loaded."""
    try:
        import_module("cadquery")
    except ImportError as error:
        if "cannot open shared object file" in str(error):
            mend = (
                "install the system's graphics libraries: on Debian or Ubuntu `apt-get install "
                "libgl1 libx11-6 libxrender1 libexpat1`, on Fedora `dnf install mesa-libGL "
                "libX11 libXrender expat`"
            )
        else:
            mend = "install it again with `pip install --force-reinstall cadquery`"
        raise BuildError(f"the CAD kernel cannot be loaded ({error}); {mend}") from error
