"""Blades and vanes, from their streamlines to a row with fillets."""
