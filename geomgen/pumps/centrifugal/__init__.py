"""A pump with a centrifugal impeller: its sizing, shape and checks, run in a loop."""
