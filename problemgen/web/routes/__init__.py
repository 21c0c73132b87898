"""The pages. Their addresses are listed in docs/web.md, and people keep links to them."""
