"""Numbers as people type them: decimal commas, grouped thousands and inch fractions."""

import re
import unicodedata
from fractions import Fraction

_LONGEST = 80
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/([1-9]\d*)(?![\d.,])")
_DECIMAL = re.compile(r"([.,]?\d(?:[.,_]?\d|[ '’](?=\d{3}(?!\d)))*\.?)(?:[eE]([-+]?\d+))?")
_NOT_FINITE = re.compile(r"(?:nan|inf|infinity|∞)(?![a-z])", re.IGNORECASE)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "⁄": "/", "º": "°", "˚": "°", "″": '"', "”": '"', "′": "'"}
)


def plain(text: str) -> str:
    """Replace typographic characters by those on a keyboard."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: "^" + match[0].translate(_SUPERSCRIPTS), text)
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text).translate(_LOOKALIKES)
    return " ".join(unicodedata.normalize("NFKC", text).translate(_LOOKALIKES).split())


def split_number(text: str) -> tuple[Fraction, str]:
    """Return the number at the start of a text, exactly, and the unit that follows it.

    >>> [float(split_number(text)[0]) for text in ("12,5 m", "1 450 1/min", "1 1/4 in")]
    [12.5, 1450.0, 1.25]
    """
    if len(text) > _LONGEST:
        raise ValueError(f"a value has at most {_LONGEST} characters")
    text = plain(text)
    sign = -1 if text.startswith("-") else 1
    text = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if _NOT_FINITE.match(text):
        raise ValueError("this is not a finite number")
    if match := _FRACTION.match(text):
        number = int(match[1] or 0) + Fraction(int(match[2]), int(match[3]))
    elif match := _DECIMAL.match(text):
        exponent = int(match[2] or 0)
        if abs(exponent) > 99:
            raise ValueError("the exponent is too large for a finite number")
        number = _decimal(match[1]) * Fraction(10) ** exponent
    else:
        raise ValueError("this does not start with a number")
    return sign * number, text[match.end() :].strip()


def _decimal(digits: str) -> Fraction:
    """Tell the decimal mark from the marks between thousands."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise ValueError(
            f"{digits} is ambiguous: do you mean {digits.replace(',', '')} or "
            f"{digits.replace(',', '.')}? Write it without the comma"
        )
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return Fraction(digits.replace(",", "."))
    grouped = re.fullmatch(r"([1-9]\d{0,2}([ '’_,.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?", digits)
    if not grouped:
        raise ValueError(f"{digits} is not a number that can be read")
    return Fraction(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
