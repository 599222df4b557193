// Turns a chart's description into an ECharts option.

const TEXT = { fill: "#3d4754", fontFamily: FONT, fontSize: 12 };
const LINE_HEIGHT = 15;

/** The scales, the ticks and the plotting area of some layers on `width` by `height` pixels. */
function layout(chart, layers, width, height) {
  const bars = layers.some((layer) => layer.mark === "BARS");
  const x = new Scale(chart.x, layers.flatMap((layer) => reach(layer, chart.x)), false);
  const y = new Scale(chart.y, layers.flatMap((layer) => layer.y.concat(layer.upper ?? [])), bars);
  const [xTitle, yTitle] = [x, y].map((scale) => wrap(title(scale), width - 24, TEXT.fontSize));
  const top = yTitle.length * LINE_HEIGHT + 12;
  const area = { top, height: height - top - xTitle.length * LINE_HEIGHT - 30 };
  const yTicks = y.ticks(area.height, () => 30);
  area.left = Math.max(14, ...yTicks.map(({ text }) => textWidth(text, TEXT.fontSize))) + 10;
  area.width = width - area.left - 18;
  const xTicks = x.ticks(area.width, (text) => textWidth(text, TEXT.fontSize) + 14 + width / 40);
  return { x, y, xTicks, yTicks, xTitle, yTitle, area, layers, crowded: isCrowded(chart.layers) };
}

function title({ label, log }) {
  return log && !/log/i.test(label.replace(/technolog/gi, "")) ? `${label}, log scale` : label;
}

function pixel({ x, y, area }, xValue, yValue) {
  return [area.left + x.share(xValue) * area.width, area.top + (1 - y.share(yValue)) * area.height];
}

/** The horizontal values that a layer covers: for bars, the two edges of each. */
function reach(layer, axis) {
  if (layer.mark !== "BARS") return layer.x;
  const [straighten, bend] = axis.scale === "LOG" ? [Math.log, Math.exp] : [Number, Number];
  const sorted = [...new Set(layer.x)].map(straighten).sort((a, b) => a - b);
  const gap = sorted.slice(1).reduce((least, x, i) => Math.min(least, x - sorted[i]), Infinity);
  const half = gap === Infinity ? 0.5 : gap / 2;
  return layer.x.flatMap((x) => [bend(straighten(x) - half), bend(straighten(x) + half)]);
}

function option(frame) {
  const axis = ({ log, min, max }) => ({ type: log ? "log" : "value", min, max, show: false });
  return {
    animation: false,
    grid: frame.area,
    xAxis: axis(frame.x),
    yAxis: axis(frame.y),
    graphic: { elements: [...horizontalAxis(frame), ...verticalAxis(frame), ...lineNames(frame)] },
    series: frame.layers.map((layer, order) => ({
      name: layer.name,
      silent: true,
      progressive: 0,
      z: (layer.mark === "BAND" ? 2 : 1000) + order,
      ...MARKS[layer.mark](layer, frame),
    })),
  };
}

function rule(x1, y1, x2, y2, stroke) {
  return { type: "line", silent: true, shape: { x1, y1, x2, y2 }, style: { stroke } };
}

function label(text, x, y, align, verticalAlign) {
  const style = { ...TEXT, text, align, verticalAlign, lineHeight: LINE_HEIGHT };
  return { type: "text", silent: true, x, y, style };
}

function horizontalAxis({ x, xTicks, xTitle, area: { left, top, width, height } }) {
  const bottom = top + height;
  const ticks = xTicks.flatMap(({ value, text }) => {
    const at = left + x.share(value) * width;
    const centre = Math.min(at, left + width + 17 - textWidth(text, TEXT.fontSize) / 2);
    return [
      rule(at, top, at, bottom, "#f0f2f5"),
      rule(at, bottom, at, bottom + 4, "#8892a0"),
      label(text, centre, bottom + 7, "center", "top"),
    ];
  });
  const name = label(xTitle.join("\n"), (left + width + 18) / 2, bottom + 28, "center", "top");
  return [...ticks, rule(left, bottom, left + width, bottom, "#8892a0"), name];
}

function verticalAxis({ y, yTicks, yTitle, area: { left, top, width, height } }) {
  const ticks = yTicks.flatMap(({ value, text }) => {
    const at = top + (1 - y.share(value)) * height;
    return [
      rule(left, at, left + width, at, value === 0 ? "#8892a0" : "#e1e5ea"),
      label(text, left - 7, at, "right", "middle"),
    ];
  });
  return [...ticks, label(yTitle.join("\n"), 0, 1, "left", "top")];
}

function line(layer) {
  const { colour: color, width, dashes, opacity } = layer;
  return {
    type: "line",
    data: layer.x.map((x, i) => [x, layer.y[i]]),
    showSymbol: layer.mark === "OBSERVED" || layer.x.length === 1,
    symbol: layer.symbol,
    symbolSize: layer.x.length > 60 ? 3 : layer.symbol === "circle" ? 5 : 6.5,
    itemStyle: { color },
    lineStyle: { color, width, opacity, type: dashes ?? "solid", join: "round" },
    emphasis: { focus: "series", scale: false, lineStyle: { color, width: width + 1.4 } },
    blur: { lineStyle: { opacity: 0.2 } },
  };
}

function dots(layer) {
  return {
    type: "scatter",
    data: layer.x.map((x, i) => [x, layer.y[i]]),
    symbol: layer.symbol,
    symbolSize: layer.x.length > 1000 ? 3.5 : layer.symbol === "circle" ? 7 : 8.5,
    itemStyle: { color: layer.colour, opacity: layer.opacity },
    emphasis: { focus: "series", scale: false },
  };
}

/** Shapes in pixels. ECharts' stacked areas vanish on a log axis, and its bars ignore spacing. */
function shapes(layer, areas, edges = []) {
  const shape = (type, style) => (points) => ({ type, style, shape: { points } });
  const children = [
    ...areas.map(shape("polygon", { fill: layer.colour, opacity: layer.opacity })),
    ...edges.map(shape("polyline", { stroke: layer.colour, fill: "none", lineWidth: 0.8 })),
  ];
  return { type: "custom", data: [[layer.x[0], layer.y[0]]], renderItem: () => ({ type: "group", children }) };
}

function band(layer, frame) {
  const edge = (values) => layer.x.map((x, i) => pixel(frame, x, values[i]));
  const widened = ([[x, y]]) => [[x - 6, y], [x + 6, y]];
  const [lower, upper] = [layer.y, layer.upper].map(edge)
    .map((points) => (points.length === 1 ? widened(points) : points));
  return shapes(layer, [lower.concat(upper.reverse())], layer.outlined ? [lower, upper] : []);
}

function bars(layer, frame) {
  const edges = reach(layer, { scale: frame.x.kind });
  return shapes(layer, layer.y.map((y, i) => {
    const [left, top] = pixel(frame, edges[2 * i], y);
    const [right, base] = pixel(frame, edges[2 * i + 1], frame.y.log ? frame.y.min : 0);
    const gap = Math.min(0.75, (right - left) / 6);
    return [[left + gap, base], [left + gap, top], [right - gap, top], [right - gap, base]];
  }));
}

const MARKS = { LINE: line, REFERENCE: line, OBSERVED: line, DOTS: dots, BAND: band, BARS: bars };
