"""Tables of materials, processes and flanges."""
