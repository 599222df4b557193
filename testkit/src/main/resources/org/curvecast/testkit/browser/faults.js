// The body of a function that lists what a reader would find wrong with a page.
// It judges what was drawn, not what the page's scripts meant to draw.
const faults = [];
const box = (element) => element.getBoundingClientRect();
const paint = (element) => ["fill", "stroke"].map((name) => element.getAttribute(name));
const meet = (a, b, slack) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > slack &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > slack;

if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
if (/\b(NaN|undefined|Infinity)\b/.test(document.body.innerText)) faults.push("a non-number is shown");

for (const figure of document.querySelectorAll("figure")) {
  const fault = (text) => faults.push(`${figure.querySelector("b").textContent}: ${text}`);
  const plot = figure.querySelector(".plot svg");
  if (!plot) {
    fault("nothing is drawn");
    continue;
  }
  if (plot.innerHTML.includes("NaN")) fault("a coordinate is not a number");
  const area = box(plot);
  const marks = [...plot.querySelectorAll("path, polygon, circle")].filter((mark) =>
    box(mark).width + box(mark).height > 1 && meet(box(mark), area, -1));
  for (const key of figure.querySelectorAll(".legend [aria-pressed=true]")) {
    // A key shows a rectangle for each area, and paths if there are lines or dots.
    const colour = paint(key.querySelector("svg *")).find(Boolean);
    const expected = key.querySelectorAll("rect").length + (key.querySelector("path") ? 1 : 0);
    const found = marks.filter((mark) => paint(mark).includes(colour)).length;
    if (found < expected) fault(`marks are missing for ${key.textContent}`);
  }
  const labels = [...plot.querySelectorAll("text")];
  labels.forEach((label, i) => {
    const { left, right } = box(label);
    if (left < area.left - 1 || right > area.right + 1) fault(`${label.textContent} is cut off`);
    for (const other of labels.slice(0, i)) {
      if (meet(box(label), box(other), 1)) fault(`${label.textContent} overlaps ${other.textContent}`);
    }
  });
}
return faults;
