// Brings the page's figures and tables to life.

class Figure {
  constructor(element, chart) {
    this.element = element;
    this.chart = chart;
    this.title = element.querySelector("figcaption b").textContent;
    this.layers = styled(chart.layers);
    this.hidden = new Set();
    this.lit = null;
    this.plot = html("div", { class: "plot", role: "img", "aria-label": this.title });
    const stage = html("div", { class: "stage" }, this.plot);
    const tools = html("div", { class: "tools" },
      button("Save SVG", () => saveSvg(this)), button("Save PNG", () => savePng(this)));
    const keys = legend(this);
    element.append(...(isCrowded(this.layers) ? [stage, tools, keys] : [keys, stage, tools]));
    enableHover(this, stage);
  }

  visible() {
    return this.layers.filter((layer) => !this.hidden.has(layer.name));
  }

  /** The axes fit what is visible; with nothing visible they stay as for everything. */
  layout(width, height) {
    const layers = this.visible();
    return { ...layout(this.chart, layers.length ? layers : this.layers, width, height), layers };
  }

  draw() {
    const size = { width: this.plot.clientWidth, height: this.plot.clientHeight };
    this.engine?.dispose();
    this.engine = echarts.init(this.plot, null, { renderer: "svg", ...size });
    this.frame = this.layout(size.width, size.height);
    this.engine.setOption(option(this.frame));
    // Lets the picture scale if a browser prints it without giving scripts a turn.
    this.plot.querySelector("svg").setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
    this.lit = null;
  }

  fit() {
    const { clientWidth: width, clientHeight: height } = this.plot;
    if (width && (width !== this.engine?.getWidth() || height !== this.engine.getHeight())) this.draw();
  }

  /** In a crowded chart, fades all names but one; null restores them. */
  spotlight(name) {
    if (name === this.lit || !isCrowded(this.layers)) return;
    if (this.lit !== null) this.engine.dispatchAction({ type: "downplay", seriesName: this.lit });
    if (name !== null) this.engine.dispatchAction({ type: "highlight", seriesName: name });
    this.lit = name;
  }
}

/** Figures that follow one another stand in pairs; of an odd number, the first stands alone. */
function pairUp(figures) {
  let next = null;
  for (const figure of [...figures].reverse()) {
    const paired = next && figure.element.nextElementSibling === next.element;
    if (paired) for (const one of [figure, next]) one.element.classList.add("half");
    next = paired ? null : figure;
  }
}

function offerCsv(data) {
  // The byte-order mark makes Excel read UTF-8; plain ASCII needs none.
  const save = () => {
    const csv = JSON.parse(data.textContent);
    const blob = new Blob([/[^\0-\x7f]/.test(csv) ? "\ufeff" : "", csv], { type: "text/csv" });
    download(data.parentElement.dataset.name, "csv", blob);
  };
  data.after(html("div", { class: "tools" }, button("Save CSV", save)));
}

document.querySelectorAll(".table > script").forEach(offerCsv);
const figures = [...document.querySelectorAll("figure > script")]
  .map((data) => new Figure(data.parentElement, JSON.parse(data.textContent)));
const fitAll = () => figures.forEach((figure) => figure.fit());
if (figures.length > 3) pairUp(figures);
fitAll();
new ResizeObserver(() => requestAnimationFrame(fitAll)).observe(document.querySelector("main"));
matchMedia("print").addEventListener("change", fitAll);
