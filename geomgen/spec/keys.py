"""The keys of a spec, written "section.key"."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from geomgen.errors import InputError
from geomgen.spec.model import Section, Spec
from geomgen.spec.rules import Rule
from geomgen.spec.words import nearest, printable, quoted, suggestion


@cache
def rules() -> dict[str, Rule]:
    """Return the rule of every key, in the order in which a spec is written."""

    def walk(model: type[Section], prefix: str) -> Iterator[tuple[str, Rule]]:
        for name, field in model.model_fields.items():
            if isinstance(field.annotation, type) and issubclass(field.annotation, Section):
                yield from walk(field.annotation, f"{name}.")
            else:
                yield prefix + name, next(m for m in field.metadata if isinstance(m, Rule))

    return dict(sorted(walk(Spec, ""), key=lambda item: not item[0].startswith(("name", "duty."))))


def sections() -> list[str]:
    """Return the names of the spec's tables."""
    return list(dict.fromkeys(key.partition(".")[0] for key in rules() if "." in key))


def flatten(document: Mapping[Any, Any]) -> dict[str, Any]:
    """Return the values of some tables by "section.key". An unknown key is an InputError."""
    flat: dict[str, Any] = {}
    for name, content in document.items():
        if name in sections():
            if not isinstance(content, Mapping):
                raise InputError(
                    f"{name} = {quoted(content)}: {name} is a section",
                    f"write [{name}] once, on a line of its own, with its keys below",
                )
            flat |= {f"{name}.{key}": value for key, value in content.items()}
        elif isinstance(content, Mapping) and name not in rules():
            raise InputError(_unknown_section(str(name)))
        else:
            flat[str(name)] = content
    if unknown := [(key, value) for key, value in flat.items() if key not in rules()][:10]:
        faults = (InputError(_unknown_key(k, v), keys=[k], value=v) for k, v in unknown)
        raise InputError.of(*faults)
    return flat


def nest(flat: Mapping[str, Any]) -> dict[str, Any]:
    """Return values by "section.key" as tables, which reverses `flatten`."""
    document: dict[str, Any] = {}
    for key in rules():
        if key in flat:
            section, _, name = key.rpartition(".")
            (document.setdefault(section, {}) if section else document)[name] = flat[key]
    return document


def _unknown_section(name: str) -> str:
    return f"the section {quoted(name)} is not known; {suggestion(name, sections())}"


def _unknown_key(key: str, value: object) -> str:
    section, _, name = key.rpartition(".")
    if section and section not in sections():
        return _unknown_section(section)
    start = f"{printable(key[:60])} = {quoted(value)}: this key is not known"
    names = {known: known.rpartition(".")[2] for known in rules()}
    siblings = [names[known] for known in rules() if known.rpartition(".")[0] == section]
    # The right word in the wrong section is likelier than a misspelling.
    match = nearest(name, names.values(), 0.85 if section else 0.6)
    if match is not None and match not in siblings:
        homes = " or ".join(known for known in rules() if names[known] == match)
        place = "" if "." in homes else ", above the first section"
        return f"{start}; did you mean {homes}{place}?"
    return f"{start}; {suggestion(name, siblings if section else siblings + sections())}"
