"""Readers that mark an answer from an exported file as its LMS would. They share no code with the writers."""

import base64
import hashlib
import html
import io
import json
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from xml.etree import ElementTree

from problemgen.api.exporting import export_exam

FORMATS = ("moodle-quiz", "moodle", "gift", "canvas", "qti")


@dataclass
class Box:
    """One place for an answer."""

    variant: int
    part: str
    points: float | None
    text: str
    solution: str
    mark: Callable
    """From a number, or an option's words, to the share of the points and the hint."""
    pictures: list[bytes]
    group: str


def read(exam, to):
    """The boxes by variant and part."""
    boxes = list(globals()["_" + to.replace("-", "_")](export_exam(exam, to).data))
    found = {(box.variant, box.part): box for box in boxes}
    assert len(found) == len(boxes)
    return found


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        return {name: package.read(name) for name in package.namelist()}


def visible(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup))


def _which(name):
    problem, letter, variant = re.match(r"\D+(\d+)([a-z]?)\. \D+(\d+)", name).groups()
    return int(variant), problem, letter


def _first_match(answers):
    """Of (share, answer, hint), where a numeric answer is `centre:margin`."""

    def mark(typed):
        for share, answer, hint in answers:
            if isinstance(typed, str):
                if html.unescape(answer) == typed:
                    return share, html.unescape(hint)
                continue
            centre, margin = map(float, re.fullmatch(r"(-?[0-9.]+):([0-9.]+)", answer).groups())
            if abs(typed - centre) <= margin + 1e-14 * max(margin, abs(centre)):
                return share, html.unescape(hint)
        return 0, ""

    return mark


def _moodle(data):
    for question in ElementTree.fromstring(data):
        if question.get("type") == "category":
            category = question.findtext("category/text")
            continue
        assert question.get("type") == "cloze"
        pictures = []
        for area in (question.find("generalfeedback"), question.find("questiontext")):
            files = {file.get("name"): base64.b64decode(file.text) for file in area.findall("file")}
            pictures = [files[name] for name in re.findall('src="@@PLUGINFILE@@/([^"]+)"', area.findtext("text"))]
        field = re.compile(r"\{(\d*):(?:NUMERICAL|MULTICHOICE):(.*?)(?<!\\)\}")
        text, solution = (question.findtext(f"{area}/text") for area in ("questiontext", "generalfeedback"))
        assert not re.search(r"\{#\d+\}", text)
        variant, problem, _ = _which(question.findtext("name/text"))
        for index, (weight, listed) in enumerate(field.findall(text)):
            answers = []
            for answer in listed.split("~"):
                share, answer, hint = re.fullmatch(r"(?:=|%([\d.]+)%)(.+?)(?:(?<!&)(?<!&amp;)#(.*))?", answer).groups()
                answers.append((float(share or 100) / 100, html.unescape(answer), html.unescape(hint or "")))
            part, shown = problem + chr(97 + index), field.sub("[box]", text)
            yield Box(variant, part, int(weight), shown, solution, _first_match(answers), pictures, category)


def _moodle_quiz(data):
    files = unzipped(data)
    stored = {}
    for file in ElementTree.fromstring(files["files.xml"]):
        digest = file.findtext("contenthash")
        content = files[f"files/{digest[:2]}/{digest}"]
        assert hashlib.sha1(content).hexdigest() == digest
        stored[file.findtext("itemid"), file.findtext("filearea"), file.findtext("filename")] = content
    categories = {category.get("id"): category for category in ElementTree.fromstring(files["questions.xml"])}
    for slot in ElementTree.fromstring(files["activities/quiz_1/quiz.xml"]).iter("question_instance"):
        category = categories[str(json.loads(slot.findtext(".//filtercondition"))["questioncategoryid"])]
        questions = {question.get("id"): question for question in category.findall(".//questions/question")}
        for id, question in questions.items():
            if question.findtext("qtype") != "multianswer":
                continue
            solution, text = (question.findtext(area) for area in ("generalfeedback", "questiontext"))
            for area, markup in (("generalfeedback", solution), ("questiontext", text)):
                pictures = [stored[id, area, name] for name in re.findall('src="@@PLUGINFILE@@/([^"]+)"', markup)]
            children = [questions[child] for child in question.findtext(".//sequence").split(",")]
            assert re.findall(r"\{#(\d+)\}", text) == [str(place + 1) for place in range(len(children))]
            per_weight = float(slot.findtext("maxmark")) / sum(int(child.findtext("defaultmark")) for child in children)
            variant, problem, _ = _which(question.findtext("name"))
            for index, child in enumerate(children):
                assert child.findtext("parent") == id
                margins = {
                    row.findtext("answer"): f":{row.findtext('tolerance')}" for row in child.iter("numerical_record")
                }
                answers = [
                    (
                        float(row.findtext("fraction")),
                        row.findtext("answertext") + margins.get(row.get("id"), ""),
                        row.findtext("feedback"),
                    )
                    for row in child.findall(".//answers/answer")
                ]
                points, shown = per_weight * int(child.findtext("defaultmark")), re.sub(r"\{#\d+\}", "[box]", text)
                part, mark = problem + chr(97 + index), _first_match(answers)
                yield Box(variant, part, points, shown, solution, mark, pictures, category.findtext("name"))


def _gift(data):
    def restored(text):
        return re.sub("[\ue000-\ue07f]", lambda sign: chr(ord(sign[0]) - 0xE000), text)

    for entry in data.decode().strip().split("\n\n"):
        if entry.startswith("$CATEGORY: "):
            category = entry.removeprefix("$CATEGORY: ")
            continue
        entry = re.sub(r"\\([\\:#={}~])", lambda sign: chr(0xE000 + ord(sign[1])), entry)
        assert "\\" not in entry
        shape = r"::([^:]*)::\[html\]([^{}]*)\{#?([^{}]*)####([^{}#]*)\}"
        name, text, listed, solution = re.fullmatch(shape, entry).groups()
        answers = []
        for sign, share, answer, hint in re.findall(r"([=~])(?:%([\d.]+)%)?([^=~#\n]*)#?([^=~#\n]*)", listed):
            answers.append((float(share) / 100 if share else float(sign == "="), restored(answer), restored(hint)))
        text = restored(text)
        pictures = [base64.b64decode(found) for found in re.findall(r'src="data:image/svg\+xml;base64,([^"]+)"', text)]
        variant, problem, letter = _which(name)
        yield Box(variant, problem + letter, None, text, restored(solution), _first_match(answers), pictures, category)


def _tree(data):
    root = ElementTree.fromstring(data)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def _canvas(data):
    files = unzipped(data)
    listed = {r.find("file").get("href"): r.get("type") for r in _tree(files["imsmanifest.xml"]).iter("resource")}
    assert set(listed) == set(files) - {"imsmanifest.xml"}
    (quiz,) = (_tree(files[name]) for name, kind in listed.items() if kind == "imsqti_xmlv1p2")
    for group in quiz.findall("assessment/section/section"):
        assert group.findtext(".//selection_number") == "1"
        for item in group.findall("item"):
            assert item.find("presentation/*[@rcardinality]").get("rcardinality") == "Single"
            text = item.findtext("presentation/material/mattext")
            solution = item.findtext("itemfeedback[@ident='general_fb']//mattext")
            pictures = [files[name] for name in re.findall('src="%24IMS-CC-FILEBASE%24/([^"]+)"', text)]
            variant, problem, letter = _which(item.get("title"))
            points = float(group.findtext(".//points_per_item"))
            yield Box(
                variant, problem + letter, points, text, solution, _canvas_mark(item), pictures, group.get("ident")
            )


def _canvas_mark(item):
    (right,) = (condition for condition in item.iter("respcondition") if condition.find("setvar") is not None)

    def mark(typed):
        if isinstance(typed, str):
            labels = {
                visible(label.findtext(".//mattext")): label.get("ident") for label in item.iter("response_label")
            }
            return float(labels[typed] == right.findtext(".//varequal")), ""
        key, low, high = (float(right.findtext(f".//{test}")) for test in ("varequal", "vargte", "varlte"))
        assert abs(low + high - 2 * key) <= 1e-12 * (abs(key) + high - low)
        return float(abs(round(typed, 4) - key) <= high - key), ""

    return mark


def _qti(data):
    files = unzipped(data)
    resources = {resource.get("href"): resource for resource in _tree(files["imsmanifest.xml"]).iter("resource")}
    for section in _tree(files["test.xml"]).iter("assessmentSection"):
        assert section.find("selection").get("select") == "1"
        for name in (reference.get("href") for reference in section.iter("assessmentItemRef")):
            item = _tree(files[name])
            assert {img.get("src") for img in item.iter("img")} <= {file.get("href") for file in resources[name]}
            body, solution = item.find("itemBody"), item.find("modalFeedback[@identifier='worked']")
            text, worked = (ElementTree.tostring(element, encoding="unicode") for element in (body, solution))
            pictures = [files[img.get("src")] for img in body.iter("img")]
            boxes = [box for box in body.iter() if box.get("responseIdentifier")]
            points = float(item.findtext("outcomeDeclaration[@identifier='MAXSCORE']//value")) / len(boxes)
            variant, problem, _ = _which(item.get("title"))
            for index, box in enumerate(boxes):
                mark = _qti_mark(item, box, points)
                yield Box(
                    variant, problem + chr(97 + index), points, text, worked, mark, pictures, section.get("title")
                )


def _qti_mark(item, box, points):
    """Runs the item's response processing with this box alone filled in."""

    def value(node, state):
        inner = [value(child, state) for child in node] if node.tag != "baseValue" else []
        match node.tag:
            case "baseValue":
                return float(node.text) if node.get("baseType") == "float" else node.text
            case "variable":
                return state.get(node.get("identifier"))
            case "correct":
                declared = item.find(f"responseDeclaration[@identifier='{node.get('identifier')}']")
                return (float if declared.get("baseType") == "float" else str)(declared.findtext(".//value"))
            case "null":
                return []
            case "sum":
                return sum(inner)
            case "multiple":
                return [each for entry in inner for each in (entry if isinstance(entry, list) else [entry])]
            case "match":
                return inner[0] == inner[1]
        assert (node.tag, node.get("toleranceMode")) == ("equal", "absolute")
        below, above = map(float, node.get("tolerance").split())
        return inner[1] is not None and inner[0] - below <= inner[1] <= inner[0] + above

    def run(rules, state):
        for rule in rules:
            if rule.tag == "setOutcomeValue":
                state[rule.get("identifier")] = value(rule[0], state)
            else:
                run(next((branch[1:] for branch in rule if value(branch[0], state)), ()), state)

    def mark(typed):
        chosen = {choice.text: choice.get("identifier") for choice in box}
        state = {box.get("responseIdentifier"): chosen[typed] if isinstance(typed, str) else typed}
        run(item.find("responseProcessing"), state)
        assert state["FEEDBACKMODAL"][-1] == "worked"
        hints = (item.findtext(f"modalFeedback[@identifier='{name}']/p") for name in state["FEEDBACKMODAL"][:-1])
        return round(state["SCORE"] / points, 6), "".join(hint[3:] for hint in hints)

    return mark
