"""An exam that is being put together. Its draft is a bank, with the files that the bank names."""
