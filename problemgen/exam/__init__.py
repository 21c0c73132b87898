"""Banks, and the exams that are drawn from them and stored."""
