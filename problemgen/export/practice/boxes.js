// The boxes in which a variant's parts are answered.

function addPart(part, index) {
  const kind = part.units ? "number" : part.options ? "choice" : "open";
  const box = byId(`${kind}-part`).content.firstElementChild.cloneNode(true);
  const answer = shown.own.answers[index] ?? {};
  box.querySelector(".label").innerHTML = shown.html([part.label]);
  if (part.units) fillNumber(box, part, answer, `part-${index}`);
  part.options?.forEach(([name], option) => {
    const label = element("label", "option", name);
    label.prepend(Object.assign(element("input", ""), { type: "radio", name: `part-${index}`, checked: answer.option === option }));
    box.querySelector(".options").append(label);
  });
  box.oninput = () => tell(box, { verdict: "blank" });
  if (part.stage) byId("parts").append(element("h3", "stage", part.stage));
  byId("parts").append(box);
  shown.boxes.push(box);
}

// A phone's numeric keypad has no minus and no letters, so two buttons type them.
function fillNumber(box, part, answer, id) {
  const [input, menu] = box.querySelectorAll("input, select");
  input.id = box.querySelector("label").htmlFor = id;
  input.value = answer.text ?? "";
  input.setAttribute("aria-label", part.spoken);
  menu.setAttribute("aria-label", say("unit-of", { part: part.spoken }));
  menu.append(...part.units.map(([label]) => new Option(label)));
  menu.selectedIndex = part.units[answer.unit] ? answer.unit : 0;
  menu.hidden = part.units.length < 2;
  box.querySelector(".unit").textContent = menu.hidden ? part.units[0][0] : "";
  const key = (selector, change) => {
    const button = box.querySelector(selector);
    button.onmousedown = (event) => event.preventDefault();
    button.onclick = () => {
      input.value = change(input.value.trim(), document.activeElement === input ? input.selectionStart : Infinity);
      input.focus();
      box.oninput();
    };
  };
  key(".minus", (text, caret) => {
    const power = text.search(/[\^eе]/i) + 1;
    const at = caret >= power ? power : 0;
    return text.slice(0, at) + (/[-−]/.test(text[at] ?? "") ? text.slice(at + 1) : `−${text.slice(at)}`);
  });
  key(".power", (text) => (/[\^eе]/i.test(text) ? text : `${/\d/.test(text) ? text : `${text}1`}·10^`));
}

function answerIn(box) {
  const inputs = [...box.querySelectorAll("input")];
  const menu = box.querySelector("select");
  return menu ? { text: inputs[0].value, unit: menu.selectedIndex } : { option: inputs.findIndex((one) => one.checked) };
}

function tell(box, { verdict, hint }) {
  box.dataset.verdict = verdict;
  const told = verdict === "blank" ? [] : [element("span", "verdict", say(`verdict-${verdict}`)), ` ${hint ?? ""}`];
  box.querySelector(".told").replaceChildren(...told);
}

