"""Text and mathematics spelled for one output format. Users' text stays text in each."""
