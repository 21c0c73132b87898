"""Writing ZIP archives."""

import io
import zipfile
from collections.abc import Mapping


def zipped(files: Mapping[str, bytes], *, compress: bool = True) -> bytes:
    """Return an archive of these files. It holds no date, so the same files give the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED if compress else zipfile.ZIP_STORED)
    return packed.getvalue()
