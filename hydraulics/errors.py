"""The errors of an input that cannot be used, which carry their fields beside their text."""

from collections.abc import Iterable
from typing import Self


class Refusal(ValueError):
    """This error says that an input cannot be used. Its text is the `cause` and then the `mend`.

    `keys` are the keys of the spec that are involved, the one at fault first; a text is split at
    its spaces. `value` is what was given or reached, and `limit` is the bound or the pair of bounds
    that it breaks. Both are in SI, or None. `faults` holds one refusal for each line.

    >>> error = Refusal("the eye is too small", "raise it", keys="impeller.eye_diameter")
    >>> str(error), error.keys
    ('the eye is too small; raise it', ('impeller.eye_diameter',))
    """

    def __init__(
        self,
        cause: str = "",
        mend: str = "",
        *,
        keys: str | Iterable[str] = (),
        value: object = None,
        limit: float | tuple[float, float] | None = None,
    ) -> None:
        super().__init__(f"{cause}; {mend}" if mend else cause)
        self.cause, self.mend, self.value, self.limit = cause, mend, value, limit
        self.keys = tuple(keys.split() if isinstance(keys, str) else keys)
        self._others: tuple[Refusal, ...] = ()

    @property
    def faults(self) -> tuple["Refusal", ...]:
        return self._others or (self,)

    @classmethod
    def of(cls, *faults: "Refusal", hint: str = "") -> Self:
        """Return one error of this class for some faults. The `hint` ends a single one's mend."""
        first = faults[0]
        if len(faults) == 1:
            mend = first.mend + hint
            return cls(first.cause, mend, keys=first.keys, value=first.value, limit=first.limit)
        error = cls("\n".join(map(str, faults)), keys=[key for f in faults for key in f.keys])
        error._others = faults
        return error


class SizingError(Refusal):
    """No pump fits the duty and the pinned dimensions."""


def mm(length: float) -> str:
    """Write a length in metres as millimetres, for a message.

    >>> mm(0.31575)
    '315.8 mm'
    """
    return f"{length * 1e3:.4g} mm" if length < 1 else f"{length * 1e3:.0f} mm"


def demand_fit(key: str, length: float | None, low: float, high: float, around: str) -> None:
    """Refuse a casing's length in m that does not fit round the impeller that `around` names."""
    if length is not None and not low <= length <= high:
        cause = f"{key} is {mm(length)}, but round {around} it must be {mm(low)} to {mm(high)}"
        raise SizingError(cause, "change or remove it", keys=key, value=length, limit=(low, high))
