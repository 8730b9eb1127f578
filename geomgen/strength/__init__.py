"""Stress and deflection of the pressure parts and the rotor, by finite elements."""
