"""Theory questions: from lists, and derived from the equations of templates."""
