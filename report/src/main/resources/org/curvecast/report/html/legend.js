// The legend: a button per name that switches its layers off and on.

const SWATCH = { width: 26, height: 14 };
const OUTLINES = {
  circle: "M10 7a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  diamond: "M9 7l4-4 4 4-4 4z",
  triangle: "M9 10l4-7 4 7z",
  rect: "M10 4h6v6h-6z",
};

/** A miniature of the layers of one name. */
function swatch(layers) {
  let bands = 0;
  const parts = layers.slice(0, 6).flatMap((layer) => {
    const { mark, colour, dashes, symbol, width } = layer;
    const dot = svg("path", { d: OUTLINES[symbol], fill: colour });
    if (mark === "DOTS") return [dot];
    if (mark === "BAND" || mark === "BARS") return [patch(layer, Math.min(5, 0.5 + 3 * bands++))];
    const stroke = svg("path", { d: "M0 7h26", stroke: colour, "stroke-width": width });
    if (dashes) stroke.setAttribute("stroke-dasharray", dashes.join(" "));
    return mark === "OBSERVED" ? [stroke, dot] : [stroke];
  });
  return svg("svg", { ...SWATCH, "aria-hidden": true }, ...parts);
}

function patch({ colour, opacity, outlined }, inset) {
  const size = { width: SWATCH.width, height: SWATCH.height - 2 * inset };
  const edge = outlined ? { stroke: colour, "stroke-width": 0.6 } : {};
  return svg("rect", { y: inset, ...size, fill: colour, "fill-opacity": opacity, ...edge });
}

function legend(figure) {
  const names = namesOf(figure.layers);
  if (isCrowded(figure.layers)) names.sort(new Intl.Collator("en", { numeric: true }).compare);
  const show = (chosen, shown) => {
    for (const name of chosen) {
      keys.get(name).setAttribute("aria-pressed", shown);
      figure.hidden[shown ? "delete" : "add"](name);
    }
    figure.draw();
  };
  const keys = new Map(names.map((name) => {
    const key = button(name, () => show([name], figure.hidden.has(name)));
    key.prepend(swatch(layersNamed(figure.layers, name)));
    key.addEventListener("mouseenter", () => figure.spotlight(name));
    key.addEventListener("mouseleave", () => figure.spotlight(null));
    return [name, fill(key, { "aria-pressed": true, title: "Hide or show" }, [])];
  }));
  const list = html("div", { class: "legend" }, ...keys.values());
  list.hidden = names.length === 1 && names[0] === figure.chart.y.label;
  if (!isCrowded(figure.layers)) return list;
  const tools = html("div", { class: "tools" },
    button("Show all", () => show(names, true)), button("Hide all", () => show(names, false)));
  const summary = html("summary", {}, `Choose among ${names.length} series`);
  return html("details", { class: "crowd" }, summary, tools, list);
}
