"""From typed answers to verdicts and marks."""
