"""The kinds of answer: how each is read, compared, printed and exported."""
