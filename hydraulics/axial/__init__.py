"""The sizing and the curves of an axial pump, from rows of aerofoils."""
