"""The errors that geomgen raises on purpose."""

from hydraulics.errors import Refusal


class GeomgenError(Exception):
    """This is the base of every error whose message is written for the user."""


class InputError(GeomgenError, Refusal):
    """The spec cannot be used. The message names the field, the value and the mend.

    The attributes `keys`, `value`, `limit`, `cause` and `mend` hold the same for a program, and
    `faults` has one such error for each line of the message.
    """


class BuildError(GeomgenError):
    """The spec is sound, but a solid or a file could not be made from it."""
