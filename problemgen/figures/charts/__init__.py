"""Charts to scale: what a template asks for, the ranges and ticks of the axes, and the drawing."""
