"""The shapes of casings: their passages, walls, covers and flanges."""
