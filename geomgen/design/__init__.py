"""A finished design: its curves, and its record, written and read."""
