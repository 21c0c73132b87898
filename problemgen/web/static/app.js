// Every page works without this script. It only saves reloading them.
"use strict";

const one = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const parsed = (html) => new DOMParser().parseFromString(html, "text/html");
const FRAGMENT = { "X-Fragment": "1" };

function post(form, more) {
  const body = new URLSearchParams(new FormData(form));
  for (const [name, value] of Object.entries(more)) body.set(name, value);
  return fetch(form.action, { method: "POST", body, headers: FRAGMENT, signal: AbortSignal.timeout?.(30000) });
}

// The keyboard's place and a table's sideways scroll outlive the swap.
function swap(old, fresh) {
  const focused = old.contains(document.activeElement) && document.activeElement.id;
  const scrolled = all(".scroll[id]", old).map((box) => [box.id, box.scrollLeft]);
  old.replaceWith(fresh);
  for (const [id, left] of scrolled) one(id)?.scrollTo(left, 0);
  if (!focused) return;
  if (!one(focused)) fresh.tabIndex = -1;
  (one(focused) ?? fresh).focus({ preventScroll: true });
}

function warn(form, words) {
  form.querySelector(".note.failed")?.remove();
  const note = Object.assign(document.createElement("p"), { className: "note bad failed", textContent: words });
  form.querySelector(".actions").before(note);
  one("said").textContent = words;
}

async function send(form, button) {
  const boxes = all("input[data-read]", form);
  const sent = boxes.map((box) => box.value);
  const page = parsed(await (await post(form, button?.name ? { [button.name]: button.value } : {})).text());
  const fresh = page.getElementById(form.id);
  if (!fresh) return warn(form, page.getElementById("refusal")?.textContent ?? document.body.dataset.offline);
  // Whatever was typed while the answer travelled is kept.
  boxes.forEach((box, index) => {
    const twin = page.getElementById(box.id);
    if (box.value === sent[index] || twin.readOnly) return;
    twin.value = box.value;
    markEdited(twin);
  });
  for (const element of [...page.body.children]) swap(one(element.id), element);
  keepUnsent();
  one("said").textContent = all("[data-say]", fresh).map((told) => told.textContent).join(" ");
  fresh.querySelector("[data-show]")?.scrollIntoView({ block: "nearest" });
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.matches("[data-swap]")) return;
  event.preventDefault();
  if (form.hasAttribute("aria-busy")) return;
  form.setAttribute("aria-busy", "true");
  await send(form, event.submitter).catch(() => warn(form, document.body.dataset.offline));
  form.removeAttribute("aria-busy");
});

const pauses = new WeakMap();
document.addEventListener("input", ({ target: box }) => {
  if (!box.matches(".box :is(input, textarea)")) return;
  markEdited(box);
  keepUnsent();
  if (!box.matches("[data-read]")) return;
  clearTimeout(pauses.get(box));
  pauses.set(box, setTimeout(async () => {
    if (!box.isConnected) return;
    const typed = box.value;
    const response = await post(box.form, { read: box.name }).catch(() => null);
    const words = response?.ok ? await response.text() : "";
    if (box.isConnected && box.value === typed) one(box.dataset.read).textContent = typed === box.defaultValue ? "" : words;
  }, 350));
});

// The verdict beneath is about the earlier answer.
function markEdited(box) {
  const isEdited = box.type === "radio" ? !box.defaultChecked : box.value !== box.defaultValue;
  box.closest(".box").classList.toggle("edited", isEdited);
}

// Unsent answers stay in this browser for a week, by page, each with the sent answer that it was typed over.
const UNSENT = "problemgen-unsent";
const WEEK = 7 * 24 * 3600 * 1000;
// A homework's address is its student's secret, and the computer may be shared.
const pageKey = [...location.pathname].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, 0);
const answerBoxes = () => all(".box :is(input, textarea)[id]:enabled:not([readonly])");
const sentText = (box) => box.type === "radio" ? box.closest(".box").querySelector("[checked]")?.value ?? "" : box.defaultValue;

function storedUnsent() {
  try {
    const pages = Object.entries(JSON.parse(localStorage.getItem(UNSENT)) ?? {});
    return Object.fromEntries(pages.filter(([, page]) => page.time > Date.now() - WEEK));
  } catch { return {}; }
}

function keepUnsent() {
  const pages = storedUnsent();
  const typed = answerBoxes().filter((box) => box.type === "radio" ? box.checked && box.closest(".edited") : box.closest(".edited, .unreadable"));
  pages[pageKey] = { time: Date.now(), boxes: Object.fromEntries(typed.map((box) => [box.id, [box.value, sentText(box)]])) };
  if (!typed.length) delete pages[pageKey];
  try { localStorage.setItem(UNSENT, JSON.stringify(pages)); } catch { /* The browser keeps nothing. */ }
}

function restoreUnsent() {
  const kept = storedUnsent()[pageKey]?.boxes ?? {};
  for (const box of answerBoxes().filter((box) => box.id in kept)) {
    const [typed, over] = kept[box.id];
    // An answer that was sent since, from another device, is the newer one.
    if (over !== sentText(box) && typed !== over && sentText(box)) continue;
    if (box.type === "radio") box.checked = true; else box.value = typed;
    markEdited(box);
  }
}

// Narrows a gallery to the problems that match, as one types.
function searchAsTyped(box) {
  box.addEventListener("input", () => {
    clearTimeout(pauses.get(box));
    pauses.set(box, setTimeout(async () => {
      const typed = box.value;
      const ids = await fetch(`${box.dataset.search}?q=${encodeURIComponent(typed)}`).then((sent) => sent.json()).catch(() => null);
      if (!ids || box.value !== typed) return;
      for (const tile of all("[data-template]")) tile.hidden = !ids.includes(tile.dataset.template);
      one("none-found").hidden = ids.length > 0;
      for (const chips of all(".chips")) chips.hidden = typed.trim() !== "";
    }, 200));
  });
}

// Each problem of a homework has its own button, and it is easy to press only the last.
addEventListener("beforeunload", (event) => {
  if (document.querySelector(".edited .unsent")) event.preventDefault();
});

function keepFresh(id) {
  const old = one(id);
  if (!old?.dataset.live) return;
  setTimeout(async () => {
    const response = document.hidden ? null : await fetch(old.dataset.live, { headers: FRAGMENT }).catch(() => null);
    if (response?.redirected) return location.reload();
    const html = response?.status === 200 ? await response.text().catch(() => "") : "";
    const fresh = parsed(html).getElementById(id);
    if (fresh && !fresh.isEqualNode(old)) swap(old, fresh);
    keepFresh(id);
  }, 1000 * old.dataset.seconds);
}

restoreUnsent();
all("[data-search]").forEach(searchAsTyped);
for (const live of all("[data-live]")) keepFresh(live.id);
for (const select of all("[data-own-zone]")) {
  select.value = Intl.DateTimeFormat().resolvedOptions().timeZone.replace("Europe/Kiev", "Europe/Kyiv");
}
for (const button of all("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}
