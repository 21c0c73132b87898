"""Workbooks for tests, made by openpyxl itself."""

import io
import zipfile

import openpyxl


def workbook(*pages, formats=None, hidden=(), merged=()):
    """Each page is a list of rows. Number `formats`, by address, and `merged` ranges are on the first."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(pages, 1):
        page = book.create_sheet(f"Page {number}")
        page.sheet_state = "hidden" if number in hidden else "visible"
        for row in rows:
            page.append(row)
    for address, number_format in (formats or {}).items():
        book.worksheets[0][address].number_format = number_format
    for cells in merged:
        book.worksheets[0].merge_cells(cells)
    book.save(data := io.BytesIO())
    return data.getvalue()


def archive(parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in parts.items():
            packed.writestr(name, content)
    return data.getvalue()


def rewritten(data, change):
    """The workbook with the XML of its first worksheet passed through `change`."""
    with zipfile.ZipFile(io.BytesIO(data)) as packed:
        parts = {name: packed.read(name) for name in packed.namelist()}
    name = "xl/worksheets/sheet1.xml"
    changed = change(parts[name].decode())
    assert changed != parts[name].decode()
    return archive(parts | {name: changed})


def texts(sheet):
    return [[cell.text for cell in row.cells] for row in sheet.rows]
