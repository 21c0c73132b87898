"""An exam and the layout of its printed slips, as they were stored. The files are never regenerated."""

from pathlib import Path

from problemgen.exam.store import read_exam
from problemgen.scan.layout import from_json, ticket_code

FOLDER = Path(__file__).with_name("slips")


def test_printed_slips_still_name_their_tickets_and_parts():
    tickets = read_exam(FOLDER).tickets
    slips = from_json((FOLDER / "slips.json").read_bytes(), "slips.json")
    assert [slip.variant for slip in slips] == [1, 2]
    for slip, ticket in zip(slips, tickets, strict=True):
        assert slip.code == f"{ticket_code(ticket)}-1"
        assert list(slip.parts) == [part.id for part in ticket.parts]
        *_, flow = slip.parts.values()
        assert (len(flow.whole), len(flow.fraction), len(flow.exponent)) == (7, 5, 2)
