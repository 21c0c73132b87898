"""A teacher's own table of givens, as textbooks print it: its headings, its cells, and variants from its rows."""
