"""People: rosters, tables of answers, results, gradebooks and reports."""
