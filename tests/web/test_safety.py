"""Signing in, and what the app refuses."""

import re

import pytest
from fastapi.testclient import TestClient

from problemgen.errors import InputError
from problemgen.web import guard, rates
from problemgen.web.app import create_app
from problemgen.web.routes import access, amending, classes, files, gradebook, grid, members, publishing, tickets
from problemgen.web.settings import ADDRESS_RATE, FORM_BYTES, UPLOAD_BYTES, Rate, Settings
from problemgen.web.storage import accounts, exams, homework
from problemgen.web.storage.tables import teachers
from problemgen.web.visit import SESSION
from tests.web.support import PASSWORD, add_exam, on_both, send, set_terms, token_in, unnamed
from tests.web.term import add_class

SIGN_IN = "/teacher/sign-in"


def teachers_routes(exam_id, class_id="none"):
    modules = (amending, classes, files, gradebook, grid, members, publishing, tickets)
    routes = [route for module in modules for route in module.router.routes]
    routes += [route for route in access.router.routes if "out" in route.path]
    names = {"exam_id": exam_id, "name": "bank.yaml", "seat": 1, "class_id": class_id, "student_id": "new"}
    return [(method, route.path.format(**names)) for route in routes for method in route.methods]


def test_every_teachers_page_needs_a_session(client, db):
    exam_id, _ = add_exam(db)
    set_terms(db, exam_id)
    client.cookies[SESSION] = "made-up"
    assert len(teachers_routes(exam_id)) > 12
    for method, path in teachers_routes(exam_id):
        assert client.request(method, path, follow_redirects=False).headers["location"] == SIGN_IN


def test_every_form_needs_its_token(teacher, client, db):
    exam_id, _ = add_exam(db)
    posts = [path for method, path in teachers_routes(exam_id) if method == "POST"]
    strangers = token_in(client.get(SIGN_IN))
    for path in (*posts, SIGN_IN, "/practice/manometer-gauge-depth/1", f"/teacher/setup/{accounts.invite(db)}"):
        assert teacher.post(path, data={"sure": "on", "token": strangers}).status_code == 403
    assert exams.find(db, exam_id)


@pytest.mark.parametrize(
    "headers", [{"sec-fetch-site": "cross-site"}, {"sec-fetch-site": "same-site"}, {"origin": "http://other.example"}]
)
def test_a_form_from_another_site_is_refused(client, db, headers):
    exam_id, _ = add_exam(db)
    response = client.post(set_terms(db, exam_id)[0], data={"problem": "1", "1a": "1"}, headers=headers)
    assert response.status_code == 403 and not homework.submission_count(db, exam_id)


@on_both
def test_the_first_teacher_comes_by_a_link_that_works_once(client, db):
    assert send(client, SIGN_IN, name="admin", password="admin").status_code == 403
    older, link = (f"/teacher/setup/{accounts.invite(db)}" for _ in range(2))
    assert send(client, link, name="Олена", password="short", again="short").status_code == 400
    assert send(client, link, name="Олена", password=PASSWORD, again=PASSWORD).url.path == "/teacher"
    assert client.get(link).status_code == client.get(older).status_code == 404
    assert re.fullmatch(r"scrypt\$[\d$]+\w{32}\$\w{64}", db.row(teachers.select()).password)
    session = client.cookies[SESSION]
    send(client, "/teacher/sign-out", "/teacher")
    assert not accounts.is_signed_in(db, session)
    assert send(client, SIGN_IN, name="олена", password=PASSWORD).url.path == "/teacher"


@on_both
def test_a_reset_ends_the_old_password_and_its_sessions(teacher, db):
    accounts.accept_invitation(db, accounts.invite(db), "teacher", "another password")
    assert teacher.get("/teacher").url.path == SIGN_IN
    assert not accounts.sign_in(db, "teacher", PASSWORD) and accounts.sign_in(db, "teacher", "another password")


def test_links_and_sessions_expire(db, monkeypatch):
    monkeypatch.setattr(accounts, "SESSION_SECONDS", -1)
    assert not accounts.is_signed_in(db, accounts.accept_invitation(db, accounts.invite(db), "teacher", PASSWORD))
    monkeypatch.setattr(accounts, "INVITATION_SECONDS", -1)
    assert accounts.accept_invitation(db, accounts.invite(db), "teacher", PASSWORD) is None


def test_guessing_passwords_is_slowed(client, monkeypatch):
    monkeypatch.setattr(rates, "monotonic", lambda: 0.0)
    assert [send(client, SIGN_IN, name="a", password="b").status_code for _ in range(11)] == [403] * 10 + [429]


def test_a_rate_refills_and_is_kept_for_each_key(monkeypatch):
    limiter = rates.Limiter(Rate(2, 0.5))
    for now, key, allowed in [(0, "a", True), (0, "a", True), (1, "a", False), (1, "b", True), (2, "a", True)]:
        monkeypatch.setattr(rates, "monotonic", lambda now=now: now)
        assert limiter.allows(key) is allowed


def test_one_address_is_limited_but_not_below_a_lecture_hall(db, monkeypatch):
    assert ADDRESS_RATE.burst >= 300 * 30
    monkeypatch.setattr(guard, "ADDRESS_RATE", Rate(2, 0))
    client = TestClient(create_app(Settings(db.url)), base_url="http://127.0.0.1")
    assert [client.get("/health").status_code for _ in range(3)] == [200, 200, 429]
    link = set_terms(db, add_exam(db)[0])[0]
    assert [client.get(link).status_code for _ in range(3)] == [200, 200, 429]


def test_a_request_that_is_too_large_is_refused_even_in_chunks(teacher):
    form = {"content-type": "application/x-www-form-urlencoded"}
    assert teacher.post(SIGN_IN, content=b"a" * (FORM_BYTES + 1), headers=form).status_code == 413
    assert teacher.post(SIGN_IN, content=iter([b"a" * FORM_BYTES] * 2), headers=form).status_code == 413
    assert send(teacher, "/teacher/new", files={"roster": ("a.csv", b"a" * UPLOAD_BYTES)}).status_code == 413


@pytest.mark.parametrize(
    ("settings", "host", "status"),
    [
        ({}, "localhost:8000", 200),
        ({}, "[::1]:8000", 200),
        ({}, "other.example:8000", 400),
        ({}, "127.0.0.1.other.example", 400),
        ({"url": "https://course.example"}, "course.example", 200),
        ({"url": "https://course.example", "host": "0.0.0.0"}, "other.example", 400),
        ({"host": "0.0.0.0"}, "teachers-laptop:8000", 200),
    ],
)
def test_the_server_answers_only_to_its_own_names(db, settings, host, status):
    client = TestClient(create_app(Settings(db.url, **settings)))
    assert client.get("/health", headers={"host": host}).status_code == status


def test_behind_a_tls_proxy_cookies_are_secure_and_a_path_is_refused(db):
    client = TestClient(create_app(Settings(db.url, url="https://course.example")), base_url="http://course.example")
    assert {"HttpOnly", "SameSite=lax", "Secure"} < set(client.get(SIGN_IN).headers["set-cookie"].split("; "))
    with pytest.raises(InputError, match="no path"):
        Settings(db.url, url="https://course.example/hydraulics")


def test_pages_are_labelled_load_nothing_from_elsewhere_and_pass_on_no_address(teacher, db):
    exam_id, _ = add_exam(db)
    link = set_terms(db, exam_id)[0]
    pages = [path for method, path in teachers_routes(exam_id, add_class(db)) if method == "GET"]
    for path in (link, "/", "/practice/manometer-gauge-depth/1", "/nothing", *pages):
        response = teacher.get(path)
        assert response.status_code < 500 and response.headers["referrer-policy"] == "no-referrer"
        assert "html" not in response.headers["content-type"] or not unnamed(response)
        assert response.headers["cache-control"] == "no-store"
        policy = response.headers["content-security-policy"]
        assert policy.startswith("default-src 'none'") and "unsafe" not in policy
        assert not re.search(r'(src|href|action)="(?!/|#|\?|http://127.0.0.1/)| style=|<style', response.text)
    for name in ("app.css", "app.js", "icon.svg", "math.ttf"):
        assert teacher.get(f"/static/{name}").status_code == 200
