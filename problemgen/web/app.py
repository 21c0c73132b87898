"""The app, put together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pkgutil import iter_modules, resolve_name

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.middleware.gzip import GZipMiddleware
from starlette.requests import ClientDisconnect

from problemgen.web import routes
from problemgen.web.course import Course
from problemgen.web.guard import HEADERS, Guard
from problemgen.web.pages import error_page, redirect
from problemgen.web.settings import Settings
from problemgen.web.visit import Refusal, SignInNeeded


def create_app(settings: Settings) -> FastAPI:
    """Make the app, on a database that has been migrated."""
    course = Course(settings)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        course.runner.start()
        yield
        course.runner.stop()
        course.db.close()

    app = FastAPI(lifespan=lifespan, openapi_url=None)
    app.state.course = course
    for module in iter_modules(routes.__path__):
        app.include_router(resolve_name(f"{routes.__name__}.{module.name}:router"))
    for kind in (Refusal, SignInNeeded, HTTPException, RequestValidationError, ClientDisconnect, Exception):
        app.add_exception_handler(kind, _explain)
    app.add_middleware(GZipMiddleware, minimum_size=4000, compresslevel=3)
    app.add_middleware(Guard, settings=settings)
    return app


async def _explain(request: Request, error: Exception) -> Response:
    match error:
        case SignInNeeded():
            return redirect("/teacher/sign-in")
        case Refusal():
            return error_page(request, error)
        case HTTPException(status_code=400) | ClientDisconnect():
            return error_page(request, Refusal(400, "forged"))
        case HTTPException():
            return error_page(request, Refusal(error.status_code, "not-found"))
        case RequestValidationError():
            return error_page(request, Refusal(404, "not-found"))
    # This one is sent from outside the guard.
    response = error_page(request, Refusal(500, "fault"))
    response.headers.update(HEADERS)
    return response
