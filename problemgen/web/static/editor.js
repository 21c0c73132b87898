// The forms that edit an exam's draft or an own problem: saved as one types, and changed without reloading the page.
// It uses the helpers of app.js.
"use strict";

const editor = one("editor");
let turn = Promise.resolve(), pause, isUnsaved = false, edition = 0, isChecking = false, isLeaving = false;

// Requests go one at a time, so that an earlier state never lands on a later one.
const inTurn = (work) => turn = turn.then(work).catch(() => complain(document.body.dataset.offline));

function complain(words) {
  const note = Object.assign(document.createElement("p"), { className: "note bad", role: "alert", textContent: words });
  one("error").replaceChildren(note);
}

function fieldsFor(action, withFiles) {
  const body = new FormData(editor);
  body.set("do", action);
  if (!withFiles) for (const input of all("input[type=file]", editor)) body.delete(input.name);
  return body;
}

const ask = (action, withFiles) => fetch(editor.getAttribute("action"), { method: "POST", body: fieldsFor(action, withFiles), headers: FRAGMENT });

async function show(response) {
  const page = parsed(await response.text());
  const regions = all("[data-region]", page);
  if (!regions.length) return complain(page.getElementById("refusal")?.textContent ?? document.body.dataset.offline);
  // A gallery stays where it is under the pointer, however the list above it grows.
  const anchor = one("gallery"), top = anchor?.getBoundingClientRect().top;
  for (const fresh of regions) {
    const old = one(fresh.id);
    if (!old) continue;
    for (const details of all("details[id]", old)) {
      const twin = fresh.querySelector(`[id="${details.id}"]:not([data-opened])`);
      if (twin) twin.open = details.open;
    }
    swap(old, fresh);
  }
  if (top < innerHeight / 2) scrollBy(0, anchor.getBoundingClientRect().top - top);
  markFaults();
}

async function save() {
  clearTimeout(pause);
  isUnsaved = false;
  const response = await ask("save").catch((error) => { isUnsaved = true; throw error; });
  if (response.redirected) return complain(editor.dataset.signedOut);
  await show(response);
  one("saving").textContent = response.ok && !isUnsaved ? one("saving").dataset.saved : "";
  if (response.ok) check();
}

// The whole check takes longer than a preview, so it runs beside the saving, and only its latest result is shown.
async function check() {
  if (isChecking || !document.querySelector("[data-unchecked]")) return;
  isChecking = true;
  const checked = edition;
  const response = await ask("check").catch(() => null);
  isChecking = false;
  if (checked !== edition) return isUnsaved || check();
  if (response?.ok && !response.redirected) await show(response);
}

async function press(action) {
  clearTimeout(pause);
  edition++;
  // What was typed while the form travels would be lost.
  const focused = document.activeElement.id;
  editor.setAttribute("aria-busy", "true");
  editor.inert = true;
  try {
    const response = await ask(action, true);
    isUnsaved = !response.ok && isUnsaved;
    isLeaving = response.redirected;
    if (isLeaving) return location.assign(response.url);
    await show(response);
    one("saving").textContent = response.ok ? one("saving").dataset.saved : "";
    for (const input of all("input[type=file]", editor)) input.value = "";
    if (response.ok && editor.matches("[data-previewed]")) inTurn(save);
  } finally {
    editor.inert = false;
    editor.removeAttribute("aria-busy");
  }
  one(focused)?.focus({ preventScroll: true });
  one("said").textContent = one("total")?.textContent ?? "";
  document.querySelector("[data-show]")?.scrollIntoView({ block: "start" });
}

// Repeats each fault beside its row of the form, or marks its line of the YAML.
function markFaults() {
  for (const old of all(".fault")) old.remove();
  const faults = all("#faults [data-line]");
  for (const fault of faults) {
    const note = Object.assign(document.createElement("p"), { className: "fault note bad", textContent: fault.lastChild.textContent });
    rowOf(fault)?.append(note);
  }
  if (!one("yaml")) return;
  const lines = one("yaml").value.split("\n");
  one("yaml").rows = lines.length + 2;
  one("lines").replaceChildren(...lines.map((_, index) => {
    const here = faults.filter((fault) => fault.dataset.line === `${index + 1}`).map((fault) => fault.lastChild.textContent);
    return Object.assign(document.createElement("div"), { textContent: index + 1, title: here.join("\n"), className: here.length ? "faulty" : "" });
  }));
}

function rowOf(fault) {
  const rows = all("[data-path]"), path = fault.dataset.row;
  return rows.find((row) => row.dataset.path === path) ?? rows.find((row) => row.dataset.path === path.split("/")[0]);
}

function goTo(fault) {
  if (!one("yaml")) return rowOf(fault)?.querySelector("input, textarea")?.focus();
  const lines = one("yaml").value.split("\n").slice(0, fault.dataset.line), end = lines.join("\n").length;
  one("yaml").focus({ preventScroll: true });
  one("yaml").setSelectionRange(end - lines.at(-1).length, end);
  one("lines").children[lines.length - 1]?.scrollIntoView({ block: "center" });
}

editor.addEventListener("input", ({ target }) => {
  if (target.matches("[type=file], [data-acts], [data-search], .adding *, #ready")) return;
  document.querySelector(".undo")?.remove();
  isUnsaved = true;
  edition++;
  one("saving").textContent = one("saving").dataset.saving;
  if (target.id === "yaml") markFaults();
  clearTimeout(pause);
  pause = setTimeout(() => inTurn(save), 350);
});

editor.addEventListener("change", ({ target }) => {
  if (target.matches("[type=file], [data-acts]")) inTurn(() => press("enter"));
});

editor.addEventListener("submit", (event) => {
  if (event.submitter?.formTarget) return;
  event.preventDefault();
  const action = event.submitter?.value ?? "enter";
  // A second click must not make a second exam.
  if (editor.inert || isLeaving) return;
  inTurn(() => isLeaving || press(action));
});

document.addEventListener("click", async (event) => {
  const fault = event.target.closest("#faults button")?.parentElement;
  if (fault) goTo(fault);
  // A link, such as that to another language, waits until all is saved.
  const link = event.target.closest("a[href]:not([target], [href^='#'])");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  await inTurn(() => isUnsaved && save());
  location.assign(link.href);
});

addEventListener("beforeunload", (event) => {
  if (!isUnsaved) return;
  inTurn(save);
  event.preventDefault();
});

// The Back button may bring a page whose form is behind what was saved since.
addEventListener("pageshow", (event) => event.persisted && location.reload());

markFaults();
if (editor.matches("[data-previewed]")) inTurn(save);
