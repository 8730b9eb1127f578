"""The sizing methods, each of which proposes an impeller for a duty."""
