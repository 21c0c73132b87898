// Where progress is kept: in the LMS that opened this page as SCORM 1.2, or else in the browser, or else in memory.
// By problem number it holds {best, solved, variant, answers, hints, isRevealed}. `best` is in per cent.

const LONGEST_SUSPEND_DATA = 4096;

function findLms() {
  for (let frame of [window, window.opener]) {
    try {
      while (frame && !frame.API && frame.parent !== frame) frame = frame.parent;
      if (frame?.API?.LMSInitialize) return frame.API;
    } catch {
      // A frame of another site is not an LMS that this page may speak to.
    }
  }
  return null;
}

function parsed(text) {
  try {
    const found = JSON.parse(text);
    return found && typeof found === "object" && !Array.isArray(found) ? found : {};
  } catch {
    return {};
  }
}

function browserStore() {
  const name = `problemgen-${settings.id}`;
  const attempt = (action) => { try { action(); return true; } catch { return false; } };
  let kept = {};
  attempt(() => { kept = parsed(localStorage.getItem(name)); });
  const save = (progress) => attempt(() => localStorage.setItem(name, JSON.stringify(progress)));
  return { kept, save, isLasting: save(kept), mayForget: true };
}

// An LMS keeps little: what was typed is left out, and then, if need be, all but the scores.
function suspended(progress) {
  const written = (fields) => Object.entries(progress).map(([number, one]) => [number, ...fields(one)].join()).join(";");
  const whole = written((one) => [one.best, one.solved, one.variant, one.hints, Number(one.isRevealed)]);
  return `${settings.id};${whole.length < LONGEST_SUSPEND_DATA - 20 ? whole : written((one) => [one.best])}`;
}

function resumed(text) {
  const [id, ...problems] = text.split(";");
  const entries = problems.filter(Boolean).map((problem) => {
    const [number, best, solved, variant, hints, isRevealed] = problem.split(",").map(Number);
    return [number, { best, solved, variant, hints, isRevealed }];
  });
  return id === settings.id ? Object.fromEntries(entries) : {};
}

function lmsStore(lms) {
  const opened = Date.now();
  const set = (name, value) => lms.LMSSetValue(`cmi.${name}`, String(value));
  let reported = Number(lms.LMSGetValue("cmi.core.score.raw")) || 0;
  let stored = String(lms.LMSGetValue("cmi.suspend_data") ?? "");
  if (lms.LMSGetValue("cmi.core.lesson_status") === "not attempted") set("core.lesson_status", "incomplete");
  set("core.exit", "suspend");
  addEventListener("pagehide", () => {
    set("core.session_time", new Date(Math.min(Date.now() - opened, 86399000)).toISOString().slice(11, 19));
    lms.LMSFinish("");
  }, { once: true });
  const save = (progress, score) => {
    if (suspended(progress) === stored) return;
    stored = suspended(progress);
    set("suspend_data", stored);
    // A package that the teacher has replaced starts afresh, and must not lower the grade.
    reported = Math.max(reported, score);
    set("core.score.min", 0);
    set("core.score.max", 100);
    set("core.score.raw", reported);
    if (reported === 100) set("core.lesson_status", "completed");
    lms.LMSCommit("");
  };
  return { kept: resumed(stored), save, isLasting: true, mayForget: false };
}

function openStore() {
  const lms = findLms();
  return lms && String(lms.LMSInitialize("")) === "true" ? lmsStore(lms) : browserStore();
}

const lines = [...document.querySelectorAll("[data-problem]")];
const store = openStore();
const progress = {};

/** Return a problem's progress, mending whatever was stored. Each student starts at a variant of their own. */
function standing(line) {
  const { problem, variants } = line.dataset;
  const kept = store.kept[problem] ?? {};
  const whole = (value, most, otherwise = 0) => (Number.isInteger(value) && value >= 0 && value <= most ? value : otherwise);
  progress[problem] ??= {
    best: whole(kept.best, 100),
    solved: whole(kept.solved, 1e6),
    variant: whole(kept.variant, variants - 1, Math.floor(Math.random() * variants)),
    hints: whole(kept.hints, 1e3),
    isRevealed: Boolean(kept.isRevealed),
    answers: Array.isArray(kept.answers) ? kept.answers : [],
  };
  return progress[problem];
}

const best = (line) => progress[line.dataset.problem]?.best ?? 0;
const countedAmong = (some) => some.filter((line) => line.dataset.points > 0).length;
const solvedAmong = (some) => some.filter((line) => best(line) === 100).length;

function score() {
  const sum = (share) => lines.reduce((total, line) => total + line.dataset.points * share(line), 0);
  return Math.round((100 * sum(best)) / (sum(() => 1) || 1)) / 100;
}

const save = () => store.save(progress, score());

