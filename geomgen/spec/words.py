"""Quote what the user wrote, and suggest what they meant."""

import difflib
import json
from collections.abc import Iterable

from geomgen.errors import InputError

_LONGEST_QUOTE = 60


def quoted(value: object) -> str:
    r"""Return a value as a message shows it: on one short line, without control characters.

    >>> print(quoted("200 m³/h"), quoted(True), quoted(6), quoted("a\nb"))
    "200 m³/h" true 6 "a\nb"
    """
    text = json.dumps(value, ensure_ascii=False) if isinstance(value, str | bool) else str(value)
    text = printable(text)
    return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + "..."


def printable(text: object) -> str:
    """Return a text or a path with control characters as escapes, which a terminal shows."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in str(text))


def nearest(word: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    """Return the choice that a misspelt word stands for, if one is near."""
    matches = difflib.get_close_matches(word.lower()[:_LONGEST_QUOTE], list(choices), 1, cutoff)
    return matches[0] if matches else None


def unknown_option(option: str, value: object, choices: Iterable[str]) -> InputError:
    """Return the error for an option whose value is none of its choices."""
    mend = suggestion(str(value).strip(), choices)
    return InputError(f"{option} {quoted(value)}: this is not known", mend, value=value)


def suggestion(word: str, choices: Iterable[str]) -> str:
    """Return the mend for a word that is none of the choices.

    >>> suggestion("trapezium", ["round", "trapezoid"])
    'did you mean trapezoid?'
    """
    choices = list(choices)
    match = nearest(word, choices)
    return f"did you mean {match}?" if match else f"choose from {', '.join(choices)}"
