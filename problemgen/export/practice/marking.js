"use strict";
// Reading a typed number and finding it among the ranges that Python worked out.

const settings = JSON.parse(document.getElementById("settings").textContent);
const say = (name, fields = {}) => settings.words[name].replace(/\{(\w+)\}/g, (_, field) => fields[field]);

const DIGITS = String.raw`(?:[1-9]\d{0,2}(?: \d{3})+|\d+)(?:[.,]\d+)?|[.,]\d+`;
const POWER = String.raw`(?:[eе]|[*xх×·⋅] ?10 ?\^) ?(?:\(([-+]?\d{1,2})\)|([-+]?\d{1,2}))`;
const NUMBER = new RegExp(`^([-+]?) ?(${DIGITS}) ?(?:${POWER})?$`, "i");

/** Return {number}, or {refusal} with the reason. */
function readNumber(typed) {
  const plain = typed.replace(/[⁻⁺]?[⁰¹²³⁴-⁹]+/g, "^$&").normalize("NFKC").replace(/[‐-―−]/g, "-");
  const found = NUMBER.exec(plain.replace(/\s+/g, " ").trim().replace(/^([-+]?)10 ?\^/, "$11*10^"));
  if (!found) return { refusal: say("not-a-number") };
  const [, sign, digits, bracketed, bare] = found;
  if (settings.commaMayGroup && /^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    return { refusal: say("comma", { typed: digits, small: digits.replace(",", "."), large: digits.replace(",", "") }) };
  }
  return { number: Number(`${sign}${digits.replace(/ /g, "").replace(",", ".")}e${bracketed ?? bare ?? 0}`) };
}

/** Return {verdict, hint} for an answer: {text, unit} for a number, and {option} for a choice. */
function judge(part, answer) {
  if (part.options) {
    const option = part.options[answer.option];
    return option ? { verdict: option[1] ? "correct" : "wrong", hint: option[2] } : { verdict: "blank" };
  }
  if (/^[\s\-‐-―−]*$/.test(answer.text ?? "")) return { verdict: "blank" };
  const { number, refusal } = readNumber(answer.text);
  if (refusal) return { verdict: "unreadable", hint: refusal };
  const inSI = ([, factor, offset]) => number * factor + offset;
  const value = inSI(part.units[answer.unit] ?? part.units[0]);
  if (Math.abs(value - part.key) <= part.margin) return { verdict: "correct" };
  const isOtherUnit = answer.unit > 0 && Math.abs(inSI(part.units[0]) - part.key) <= part.rounding;
  return { verdict: "wrong", hint: isOtherUnit ? say("unit") : diagnosis(part, value) };
}

function diagnosis(part, value) {
  const miss = ([centre]) => Math.abs(value - centre);
  const [nearest] = part.mistakes.filter((range) => miss(range) <= range[1]).sort((a, b) => miss(a) - miss(b));
  if (nearest) return nearest[2];
  const zero = part.units[0][2];
  const power = Math.round(Math.log10((value - zero) / (part.key - zero)));
  const shifted = zero + (value - zero) / 10 ** power;
  if (Math.abs(power) <= 12 && Math.abs(shifted - part.key) <= part.rounding) return say("power-of-ten");
  const [least, most] = part.possible;
  if (value !== zero && (value < (least ?? -Infinity) || value > (most ?? Infinity))) return say("impossible");
  return Math.abs(value - part.key) <= part.near ? say("near") : "";
}

