"""Rotors and casings as arrays and splines, in metres and for counter-clockwise rotation."""
