"""The vocabulary of figures: each part is a frozen dataclass of its options that can draw itself."""
