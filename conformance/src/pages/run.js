// Shows the failures that contain every word of the filter.

const filter = /** @type {HTMLInputElement} */ (document.getElementById("filter"));
const shown = /** @type {HTMLOutputElement} */ (document.getElementById("shown"));
const failures = [...document.querySelectorAll("details")]
  .filter((card) => card.classList.contains("failure"))
  .map((card) => ({ card, text: (card.textContent ?? "").toLowerCase() }));

filter.addEventListener("input", () => {
  const words = filter.value.toLowerCase().split(" ");
  for (const { card, text } of failures) {
    card.hidden = !words.every((word) => text.includes(word));
  }
  shown.value = `${failures.filter(({ card }) => !card.hidden).length} shown`;
});

export {};
