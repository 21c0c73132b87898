"""Hydraulics exam tickets and homework from equations, with automatic grading."""
