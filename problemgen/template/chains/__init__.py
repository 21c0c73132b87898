"""Templates that draw a chain of elements. Each chain, or scheme, expands into an ordinary template."""
