"""Answer slips: printing them, and reading photographs of them into a table of answers."""
