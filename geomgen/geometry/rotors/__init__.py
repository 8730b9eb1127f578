"""The shapes of rotors: their shrouds, backs and bores."""
