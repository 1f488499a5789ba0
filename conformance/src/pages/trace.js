// Steps through a run. All foreign text goes into the page as text nodes.

/** @typedef {[file: number, start: number, end: number]} Span In bytes of UTF-8. */
/** @typedef {{title: string, columns: string[], rows: string[][]}} Table */
/** @typedef {{rule: string, span: Span | null, state: [string, string][], tables: Table[], printed: string}} Step */
/**
 * @typedef {object} Run
 * @property {{name: string, text: string}[]} sources
 * @property {Record<string, [sentence: string, notation: string]>} rules
 * @property {[whole: Span, followedAt: Span][]} arrows
 * @property {Step[]} steps
 */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const run = /** @type {Run} */ (JSON.parse(byId("data").textContent ?? ""));
const slider = /** @type {HTMLInputElement} */ (byId("position"));
const sources = run.sources.map((source) => new TextEncoder().encode(source.text));
const arrows = [...document.querySelectorAll(".arrow")];

/** @type {Map<string, number>} The first step at each position. */
const firstAt = new Map(run.steps.map((step, number) => /** @type {const} */ ([String(step.span), number])).reverse());

/** @param {string} text */
function visible(text) {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (hidden) =>
    "\n\t".includes(hidden) ? hidden : `\\u{${hidden.charCodeAt(0).toString(16)}}`,
  );
}

/**
 * @param {string} tag
 * @param {(string | Node)[]} parts
 */
function element(tag, parts) {
  const made = document.createElement(tag);
  made.append(...parts.map((part) => (typeof part === "string" ? visible(part) : part)));
  return made;
}

/** @param {Span} span */
function showSource([file, start, end]) {
  /** @type {(from: number, to?: number) => string} */
  const part = (from, to) => new TextDecoder().decode(sources[file]?.subarray(from, to));
  const lit = element("mark", [part(start, end)]);
  byId("file").textContent = visible(run.sources[file]?.name ?? "");
  byId("source").replaceChildren(visible(part(0, start)), lit, visible(part(end)));
  const [box, mark] = [byId("source").getBoundingClientRect(), lit.getBoundingClientRect()];
  if (mark.top < box.top || mark.top > box.bottom - 40) {
    byId("source").scrollTop += mark.top - box.top - box.height / 3;
  }
}

/** @param {Table} table */
function showTable({ title, columns, rows }) {
  /** @type {(tag: string, cells: string[]) => HTMLElement} */
  const row = (tag, cells) => element("tr", cells.map((cell) => element(tag, [cell])));
  return [element("h3", [title]), element("table", [row("th", columns), ...rows.map((cells) => row("td", cells))])];
}

/** @param {number} wanted */
function go(wanted) {
  const number = Math.max(0, Math.min(wanted, run.steps.length - 1));
  const step = run.steps[number];
  showSource(step?.span ?? [0, 0, 0]);
  if (!step) return;
  slider.value = String(number);
  byId("number").textContent = `step ${number + 1} of ${run.steps.length}`;
  byId("rule").textContent = step.rule;
  [byId("sentence").textContent, byId("notation").textContent] = run.rules[step.rule];
  byId("state").replaceChildren(
    ...step.state.flatMap(([name, value]) => [element("dt", [name]), element("dd", [element("pre", [value])])]),
  );
  byId("tables").replaceChildren(...step.tables.flatMap(showTable));
  byId("printed").textContent = visible(run.steps.slice(0, number + 1).map((it) => it.printed).join(""));
  run.arrows.forEach(([[file, start, end], followedAt], position) => {
    const isCurrent = step.span?.[0] === file && start <= step.span[1] && step.span[2] <= end;
    arrows[position].classList.toggle("current", isCurrent);
    arrows[position].classList.toggle("taken", (firstAt.get(String(followedAt)) ?? Infinity) <= number);
  });
}

/** @type {Record<string, number>} */
const KEYS = { ArrowLeft: -1, ArrowRight: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity };

document.addEventListener("keydown", (event) => {
  if (Object.hasOwn(KEYS, event.key) && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    go(slider.valueAsNumber + KEYS[event.key]);
  }
});
slider.addEventListener("input", () => go(slider.valueAsNumber));
byId("back").addEventListener("click", () => go(slider.valueAsNumber - 1));
byId("forward").addEventListener("click", () => go(slider.valueAsNumber + 1));
go(0);

export {};
