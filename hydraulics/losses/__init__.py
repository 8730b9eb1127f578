"""The models that give a centrifugal pump's curves from its dimensions."""
