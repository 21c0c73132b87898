"""Text and mathematics as the markup of one output format. Users' text stays text in each."""
