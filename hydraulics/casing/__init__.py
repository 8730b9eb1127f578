"""The sizing of volutes, diffusers and bowls."""
