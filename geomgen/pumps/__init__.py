"""The types of pump, their kinds of impeller and casing, and the parts of each."""
