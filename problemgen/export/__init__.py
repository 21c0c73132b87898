"""An exam in the formats that other programs import. formats.py lists them, and docs/lms.md describes each."""
