"""Drawing fair variants."""
