"""Reading and writing files: text in any usual encoding, YAML with line numbers, all-or-nothing folders."""
