PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint gallery schemas

demo: .venv/.installed
	$(BIN)/problemgen build tickets -n 30 --lang uk --seed 1 -o out/demo

test: .venv/.installed-dev
	$(BIN)/pytest -n auto

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

gallery: .venv/.installed
	$(BIN)/python scripts/gallery.py

schemas: .venv/.installed
	$(BIN)/python scripts/schemas.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@
