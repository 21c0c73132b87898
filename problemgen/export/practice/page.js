// The list of problems, and one variant at a time. A problem is unpacked when it is opened, as {pieces, variants}.
// A variant's setting, hints and solution are lists of numbers of `pieces`, which are HTML.

const byId = (id) => document.getElementById(id);
let shown = null;

function element(name, className, words = "") {
  return Object.assign(document.createElement(name), { className, textContent: words });
}

function showContents() {
  for (const line of lines) {
    const solved = progress[line.dataset.problem]?.solved ?? 0;
    line.classList.toggle("done", best(line) === 100);
    line.querySelector(".tally").textContent = best(line) === 100 ? `✓ ${solved || 1}` : best(line) ? `${best(line)}\u00a0%` : "";
  }
  for (const topic of document.querySelectorAll("#contents details")) {
    const own = lines.filter((line) => topic.contains(line));
    topic.querySelector(".tally").textContent = `${solvedAmong(own)}\u00a0/\u00a0${countedAmong(own)}`;
  }
  const percent = String(score()).replace(".", settings.decimalMark);
  byId("total").textContent = say("total", { solved: solvedAmong(lines), count: countedAmong(lines), score: percent });
  byId("bar").value = score();
  byId("problem").hidden = true;
  byId("contents").hidden = false;
  if (shown) {
    shown.line.closest("details")?.setAttribute("open", "");
    shown.line.focus();
  }
}

async function unpack(line) {
  const bytes = Uint8Array.from(atob(byId(`packed-${line.dataset.problem}`).textContent), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

async function showProblem(line) {
  const { pieces, variants } = await unpack(line);
  const own = standing(line);
  const variant = variants[own.variant];
  const html = (numbers) => numbers.map((number) => pieces[number]).join("");
  shown = { line, own, variant, html, boxes: [] };
  byId("title").textContent = `${line.dataset.problem}. ${variant.title}`;
  byId("place").textContent = say("variant", { number: own.variant + 1, count: variants.length });
  byId("find").hidden = Boolean(variant.isQuestion);
  byId("setting").innerHTML = html(variant.setting);
  for (const id of ["parts", "hints", "worked"]) byId(id).replaceChildren();
  variant.parts.forEach(addPart);
  byId("next").hidden = line === lines.at(-1);
  byId("contents").hidden = true;
  byId("problem").hidden = false;
  showVerdicts();
  showHelp();
  scrollTo(0, 0);
  byId("title").focus({ preventScroll: true });
  save();
}

const isMarked = (part) => Boolean(part.units || part.options);
const counts = () => !shown.own.isRevealed && shown.own.hints <= shown.variant.free;

/** Show the verdict on each stored answer, and return the per cent that are right. */
function showVerdicts() {
  const { variant, own, boxes } = shown;
  const marks = variant.parts.map((part, index) => judge(part, own.answers[index] ?? {}));
  const firstWrong = marks.findIndex(({ verdict }) => verdict === "wrong");
  marks.forEach(({ verdict, hint }, index) => {
    tell(boxes[index], { verdict, hint: hint || (verdict === "wrong" && index > firstWrong ? say("earlier") : "") });
  });
  const marked = variant.parts.filter(isMarked).length;
  const right = marked && Math.floor((100 * marks.filter(({ verdict }) => verdict === "correct").length) / marked);
  byId("outcome").textContent = right === 100 ? say("solved") : "";
  byId("check").hidden = !marked;
  return right;
}

function check() {
  const { own, boxes } = shown;
  own.answers = boxes.map(answerIn);
  const right = showVerdicts();
  if (boxes.every((box) => box.dataset.verdict === "blank")) byId("outcome").textContent = say("nothing-typed");
  if (counts()) own.best = Math.max(own.best, right);
  // A question has no working to put right, so a second try would be a guess.
  if ((counts() && right === 100) || (shown.variant.isQuestion && boxes[0].dataset.verdict === "wrong")) {
    if (right === 100) own.solved += 1;
    own.isRevealed = true;
    showHelp();
  }
  save();
}

function costNote() {
  if (counts()) return shown.variant.isQuestion ? "" : say("cost");
  return shown.own.best < 100 && shown.variant.parts.some(isMarked) ? say("not-counted") : "";
}

function showHelp() {
  const { variant, own, html } = shown;
  for (const hint of variant.hints.slice(byId("hints").children.length, own.hints)) {
    byId("hints").append(Object.assign(element("div", "worked"), { innerHTML: html(hint) }));
  }
  if (own.isRevealed) byId("worked").innerHTML = html(variant.solution);
  byId("solution").hidden = !own.isRevealed;
  byId("hints").hidden = byId("helps").hidden = own.isRevealed;
  byId("hint").hidden = own.hints >= variant.hints.length;
  byId("hint").textContent = say(own.hints < variant.free ? "hint" : "step");
  byId("cost").textContent = costNote();
  // What is wider than the screen scrolls, and a keyboard must reach it.
  for (const wide of document.querySelectorAll(".formula, .grid table")) {
    if (wide.scrollWidth > wide.clientWidth + 1) wide.tabIndex = 0;
  }
}

function help(change) {
  Object.assign(shown.own, change);
  showHelp();
  save();
  if (change.isRevealed) byId("solution").focus();
}

function another() {
  const { own, line } = shown;
  Object.assign(own, { variant: (own.variant + 1) % line.dataset.variants, answers: [], hints: 0, isRevealed: false });
  showProblem(line);
}

// The address names the problem, so that a phone's Back button leads to the list.
function follow() {
  const line = lines.find((one) => `#${one.dataset.problem}` === location.hash);
  return line ? showProblem(line) : showContents();
}

function go(line) {
  try {
    history.pushState(null, "", `#${line?.dataset.problem ?? ""}`);
  } catch {
    // A viewer inside another app may refuse, and then only Back is lost.
  }
  return line ? showProblem(line) : showContents();
}

function forget() {
  if (!confirm(say("forget-all"))) return;
  for (const number of Object.keys(progress)) delete progress[number];
  store.kept = {};
  save();
  showContents();
}

if (window.DecompressionStream) {
  for (const line of lines) {
    line.onclick = () => go(line);
    if (store.kept[line.dataset.problem]) standing(line);
  }
  document.querySelector(".back").onclick = () => go(null);
  byId("check").onclick = check;
  byId("answers").onkeydown = ({ key, target }) => { if (key === "Enter" && target.matches("input")) check(); };
  byId("hint").onclick = () => help({ hints: shown.own.hints + 1 });
  byId("reveal").onclick = () => help({ isRevealed: true });
  byId("another").onclick = another;
  byId("next").onclick = () => go(lines[lines.indexOf(shown.line) + 1]);
  byId("forget").onclick = forget;
  byId("forget").hidden = !store.mayForget;
  byId("not-kept").hidden = store.isLasting;
  byId("not-running").hidden = true;
  addEventListener("popstate", follow);
  follow();
}
