"""Formulas as trees that keep the author's order: reading, checking dimensions and evaluating. Nothing is executed."""
