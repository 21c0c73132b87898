"""The pages. Their addresses are listed in docs/server.md, and people keep links to them."""
