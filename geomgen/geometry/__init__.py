"""Arrays and splines of the impeller and the casing, in metres, for ccw rotation."""
