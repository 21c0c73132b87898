// The grid of answers on paper: the keyboard, and saving each cell as it is left. Without it, a row has a button.
"use strict";

{
  const CELL = ".sheet td input:not([type=hidden])";
  const byId = (id) => document.getElementById(id);
  const cells = (root) => [...root.querySelectorAll(CELL)];
  const isEdited = (box) => box.value !== box.defaultValue;
  const markEdited = (box) => box.parentElement.classList.toggle("edited", isEdited(box));
  let queue = Promise.resolve();

  function describe(box, line) {
    const detail = box.parentElement.querySelector(".detail").cloneNode(true);
    byId(line).replaceChildren(`${box.getAttribute("aria-label")}: `, ...detail.childNodes);
  }

  function fault(box, words) {
    if (words) box.setAttribute("aria-invalid", "true");
    else box.removeAttribute("aria-invalid");
    if (words) byId("grid-fault").textContent = `${box.getAttribute("aria-label")}: ${words}`;
    byId("grid-fault").hidden = !document.querySelector(".sheet [aria-invalid]");
  }

  // The inputs stay, and with them the caret and whatever was typed while the answer travelled.
  function refresh(row, fresh, sent, typed) {
    row.querySelector(".total").replaceWith(fresh.querySelector(".total"));
    for (const box of cells(row)) {
      const twin = fresh.querySelector(`[id="${box.id}"]`);
      if (!twin) continue;
      const value = box.value;
      const follows = box === sent ? value === typed : !isEdited(box);
      if (follows || box === sent) box.defaultValue = twin.defaultValue;
      const wanted = follows ? twin.defaultValue : value;
      if (box.value !== wanted) box.value = wanted;
      box.parentElement.className = twin.parentElement.className;
      box.parentElement.querySelector(".under").replaceWith(twin.parentElement.querySelector(".under"));
      markEdited(box);
    }
  }

  async function send(box) {
    if (!isEdited(box) && !box.parentElement.matches(".unconfirmed")) return fault(box, "");
    const typed = box.value;
    const fields = { [box.name]: typed, [`shown-${box.name}`]: box.defaultValue, confirm: "on" };
    const body = new URLSearchParams({ ...fields, token: box.form.elements.token.value });
    const options = { method: "POST", body, headers: { "X-Fragment": "1" }, signal: AbortSignal.timeout?.(30000) };
    const page = new DOMParser().parseFromString(await (await fetch(box.form.action, options)).text(), "text/html");
    const row = box.closest("tr");
    const fresh = page.getElementById(row.id);
    const refusal = page.getElementById("refusal")?.textContent;
    if (!fresh) return fault(box, refusal || byId("answer-grid").dataset.unsaved);
    refresh(row, fresh, box, refusal ? null : typed);
    fault(box, refusal);
    describe(box, "grid-last");
    if (!document.querySelector(".sheet .unconfirmed")) byId("doubted")?.remove();
    for (const other of document.querySelectorAll(".sheet [data-retry]")) save(other);
  }

  function save(box) {
    delete box.dataset.retry;
    queue = queue.then(() => send(box)).catch(() => {
      box.dataset.retry = "";
      fault(box, byId("answer-grid").dataset.unsaved);
    });
  }

  function saveTyped(box) {
    delete box.dataset.typed;
    save(box);
  }

  function along(box, step) {
    const every = cells(document);
    return every[every.indexOf(box) + step];
  }

  function across(box, sibling) {
    for (let row = box.closest("tr")[sibling]; row; row = row[sibling]) {
      const [found] = cells(row.cells[box.parentElement.cellIndex]);
      if (found) return found;
    }
  }

  function next(box, { key, shiftKey }) {
    if (key === "Enter") return along(box, shiftKey ? -1 : 1);
    if (key === "ArrowDown") return across(box, "nextElementSibling");
    if (key === "ArrowUp") return across(box, "previousElementSibling");
    if (key === "ArrowLeft" && !shiftKey && box.selectionEnd === 0) return along(box, -1);
    if (key === "ArrowRight" && !shiftKey && box.selectionStart === box.value.length) return along(box, 1);
  }

  const on = (type, act) => document.addEventListener(type, (event) => event.target.matches?.(CELL) && act(event.target, event));

  on("keydown", (box, event) => {
    if (event.isComposing || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape") {
      box.value = box.defaultValue;
      delete box.dataset.typed;
      markEdited(box);
      fault(box, "");
    }
    const target = next(box, event);
    if (target || event.key === "Enter") event.preventDefault();
    if (event.key === "Enter") saveTyped(box);
    target?.focus();
    target?.select();
  });
  on("input", (box) => {
    box.dataset.typed = "";
    markEdited(box);
  });
  on("focusout", (box) => {
    if ("typed" in box.dataset) saveTyped(box);
  });
  on("focusin", (box) => describe(box, "grid-here"));

  addEventListener("beforeunload", (event) => {
    if (cells(document).some(isEdited)) event.preventDefault();
  });
}
