"""The commented example specs."""

from pathlib import Path

from geomgen.errors import InputError
from geomgen.spec.words import quoted, suggestion

_PACKAGE = Path(__file__).resolve().parents[1]

# A wheel carries the templates in the package; a clone has them beside it.
_FOLDER = (_PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent) / "templates"


def template_names() -> tuple[str, ...]:
    """Return the names that `template` accepts."""
    return tuple(sorted(path.stem for path in _FOLDER.glob("*.toml")))


def template(name: str) -> str:
    """Return the TOML text of the example spec of this `name`. Its first line says what it is."""
    if name not in template_names():
        mend = suggestion(str(name), template_names())
        raise InputError(f"the template {quoted(name)} is not known", mend, value=name)
    return (_FOLDER / f"{name}.toml").read_text(encoding="utf-8")
