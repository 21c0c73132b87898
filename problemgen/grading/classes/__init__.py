"""A whole class: from its table of answers to the gradebook, the feedback pages and the report."""
