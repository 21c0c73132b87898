"""Sending an editor's form as a browser would."""

from lxml import html


def fields_of(page):
    (form,) = html.fromstring(page.text).xpath("//form[@id='editor']")
    fields = dict(form.form_values())
    # A browser drops the line break that follows a <textarea> tag, and sends CR LF.
    return form.action, {name: value.removeprefix("\n").replace("\n", "\r\n") for name, value in fields.items()}


def submit(client, page, do, changes=None, files=None, as_script=False):
    """A change to None unticks a box."""
    action, fields = fields_of(page)
    sent = {name: value for name, value in {**fields, **(changes or {}), "do": do}.items() if value is not None}
    return client.post(action, data=sent, files=files, headers={"x-fragment": "1"} if as_script else {})
