"""Marks as `check --json` and `grade --json` print them."""

from typing import Any

from problemgen.grading.marks import Marks


def marks_json(marks: Marks) -> dict[str, Any]:
    """Return the marks as JSON data. `read` is in SI, or an option's id. `reason` is a stable code for the hint."""
    parts = {
        mark.part.id: {
            "verdict": mark.verdict,
            "score": round(mark.score, 9),
            "read": mark.read,
            "hint": mark.hint or None,
            "reason": mark.reason or None,
        }
        for mark in marks.parts
    }
    return {"score": marks.score, "max": marks.most, "parts": parts}
