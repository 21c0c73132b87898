"""Reading and checking a template."""
