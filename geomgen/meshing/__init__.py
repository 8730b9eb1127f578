"""Fluid solids, their patches and their volume mesh."""
