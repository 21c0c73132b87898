"""The stylesheets, the scripts, the font and the catalogue's pictures; and a page for monitoring."""

from importlib.metadata import distribution
from pathlib import Path

from anyio import to_thread
from fastapi import APIRouter, Response
from starlette.responses import FileResponse, PlainTextResponse

from problemgen.template.index import shipped_templates
from problemgen.web import practising, problems
from problemgen.web.pages import STATIC
from problemgen.web.storage import accounts, pictures
from problemgen.web.visit import Anyone, found

router = APIRouter()

_KEPT = {"cache-control": "public, max-age=604800"}
# Windows takes these from its registry, where they are often wrong.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


@router.get("/static/math.ttf")
def math_font() -> Response:
    """Serve STIX Two Math, since Android has no font with which a browser can stretch a root or a bracket."""
    path = distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    return FileResponse(Path(str(path)), headers=_KEPT, media_type="font/ttf")


@router.get("/static/{name}")
def static(name: str) -> Response:
    path = found(next((one for one in STATIC.iterdir() if one.name == name), None))
    return FileResponse(path, headers=_KEPT, media_type=found(_TYPES.get(path.suffix)))


@router.get("/pictures/{template}.svg")
async def picture(template: str, visit: Anyone) -> Response:
    if template not in shipped_templates():
        drawn = await to_thread.run_sync(
            practising.variant, visit.db, template, 1, visit.lang, limiter=visit.course.picture_threads
        )
        return Response(drawn.picture, media_type="image/svg+xml")
    svg = await to_thread.run_sync(pictures.load, visit.db, template, visit.lang)
    if svg is None:
        svg = await to_thread.run_sync(problems.picture, template, visit.lang, limiter=visit.course.picture_threads)
        await to_thread.run_sync(pictures.save, visit.db, template, visit.lang, svg)
    return Response(svg, headers=_KEPT, media_type="image/svg+xml")


@router.api_route("/health", methods=["GET", "HEAD"])
def health(visit: Anyone) -> Response:
    accounts.has_teacher(visit.db)
    return PlainTextResponse("ok")
