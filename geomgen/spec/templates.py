"""The commented example specs."""

from pathlib import Path

from geomgen.errors import InputError
from geomgen.spec.words import quoted, suggestion

_PACKAGE = Path(__file__).resolve().parents[1]


def _folder() -> Path:
    """A wheel carries the templates in the package; a clone has them beside it."""
    packaged = _PACKAGE / "templates"
    return packaged if packaged.is_dir() else _PACKAGE.parent / "templates"


def template_names() -> tuple[str, ...]:
    """The names that `template` accepts."""
    return tuple(sorted(path.stem for path in _folder().iterdir() if path.suffix == ".toml"))


def template(name: str) -> str:
    """The TOML text of an example spec. Its first line says what the pump is."""
    if name not in template_names():
        raise InputError(
            f"the template {quoted(name)} is not known", suggestion(str(name), template_names())
        )
    return (_folder() / f"{name}.toml").read_text(encoding="utf-8")
