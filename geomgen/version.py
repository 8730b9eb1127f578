"""The version of geomgen."""

__version__ = "0.1.0"
