// Shows the values nearest to the pointer. ECharts' tooltips need a hit on a symbol, or else list
// every series, and neither suits bands or fifty lines.

const NEAR_ENOUGH = 60;

function nearest(frame, [px, py]) {
  let best = { distance: NEAR_ENOUGH };
  for (const layer of frame.layers) {
    const area = layer.mark === "BAND" || layer.mark === "BARS";
    layer.x.forEach((x, index) => {
      const spot = pixel(frame, x, layer.upper?.[index] ?? layer.y[index]);
      const foot = layer.mark === "BARS" ? (frame.y.log ? frame.y.min : 0) : layer.y[index];
      const other = area ? pixel(frame, x, foot)[1] : spot[1];
      const outside = Math.max(0, Math.min(spot[1], other) - py, py - Math.max(spot[1], other));
      // An area yields to a line or a dot that is about as near.
      const distance = Math.hypot(spot[0] - px, outside) + (area ? 10 : 0);
      if (distance < best.distance) best = { distance, layer, index, spot };
    });
  }
  return best.layer ? best : null;
}

/** The point itself and, unless it is one dot of a cloud, what other layers have at its x. */
function readings(frame, { layer, index }) {
  if (layer.mark === "DOTS") return [{ layer, index }];
  const others = isCrowded(frame.layers) ? layersNamed(frame.layers, layer.name) : frame.layers;
  const names = namesOf(others);
  const rank = (l) => 2 * names.indexOf(l.name) + (l.mark === "BAND" ? 1 : 0);
  const found = others
    .filter((other) => other === layer || !other.bundled)
    .map((other) => ({ layer: other, index: other === layer ? index : indexAt(other, layer.x[index]) }))
    .filter((reading) => reading.index >= 0)
    .sort((a, b) => rank(a.layer) - rank(b.layer));
  return found.length > 12 ? found.filter((reading) => reading.layer.name === layer.name) : found;
}

/** Where a layer has its only point at x, give or take the rounding of the page's data. */
function indexAt(layer, x) {
  const slack = layer.x.includes(x) ? 0 : 5e-6 * Math.abs(x);
  const matches = layer.x.flatMap((other, i) => (Math.abs(other - x) <= slack ? [i] : []));
  return matches.length === 1 ? matches[0] : -1;
}

function tooltip(frame, hit) {
  const row = (key, name, value) =>
    html("div", {}, key, html("span", {}, name), html("b", {}, value));
  const x = row("", frame.x.label, frame.x.format(hit.layer.x[hit.index]));
  const name = hit.layer.labels?.[hit.index];
  const heading = name ? [row("", html("b", {}, name), "")] : [];
  return [...heading, x, ...readings(frame, hit).map(({ layer, index }) => {
    const values = [layer.y[index], ...(layer.upper ? [layer.upper[index]] : [])];
    const text = values.map((value) => frame.y.format(value)).join(" to ");
    if (layer.mark === "DOTS" && hit.layer === layer && name) return row("", frame.y.label, text);
    return row(swatch([layer]), [layer.name, layer.label].filter(Boolean).join(", "), text);
  })];
}

function enableHover(figure, stage) {
  const tip = html("div", { class: "tip", hidden: "" });
  const ring = html("div", { class: "ring", hidden: "" });
  stage.append(ring, tip);
  const show = (hit) => {
    tip.hidden = ring.hidden = !hit;
    figure.spotlight(hit?.layer.name ?? null);
    if (!hit) return;
    tip.replaceChildren(...tooltip(figure.frame, hit));
    const [x, y] = hit.spot;
    const left = x > stage.clientWidth / 2 ? x - tip.offsetWidth - 14 : x + 14;
    const top = y > stage.clientHeight / 2 ? y - tip.offsetHeight - 14 : y + 14;
    ring.style.transform = `translate(${x}px, ${y}px)`;
    const inside = Math.max(0, Math.min(left, stage.clientWidth - tip.offsetWidth));
    tip.style.transform = `translate(${inside}px, ${top}px)`;
  };
  const follow = ({ clientX, clientY }) => {
    const { left, top } = stage.getBoundingClientRect();
    show(nearest(figure.frame, [clientX - left, clientY - top]));
  };
  stage.addEventListener("mousemove", follow);
  stage.addEventListener("click", follow);
  stage.addEventListener("mouseleave", () => show(null));
}
