"""A teacher's own problems: keeping, previewing and practising them."""
