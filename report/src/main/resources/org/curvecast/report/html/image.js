// Saves a chart as an image that stands alone: title, caption, legend and any warning, on white.

const IMAGE = { width: 860, padding: 24, plotHeight: 420, pixelRatio: 2 };

/** An SVG document that grows downwards. */
class Sheet {
  constructor() {
    this.width = IMAGE.width - 2 * IMAGE.padding;
    this.bottom = IMAGE.padding - 6;
    this.parts = [];
  }

  place(node, x, y) {
    this.parts.push(svg("g", { transform: `translate(${IMAGE.padding + x} ${y})` }, node));
  }

  paragraph(text, size, fill, weight = "normal") {
    for (const line of wrap(text, this.width, size, weight)) {
      this.bottom += Math.round(1.4 * size);
      const style = { fill, "font-size": size, "font-weight": weight };
      this.place(svg("text", style, line), 0, this.bottom - 4);
    }
    this.bottom += 4;
  }

  legend(layers) {
    let x = Infinity;
    for (const name of namesOf(layers)) {
      const width = SWATCH.width + 6 + textWidth(name, 12);
      if (x + width > this.width) [x, this.bottom] = [0, this.bottom + 20];
      this.place(swatch(layersNamed(layers, name)), x, this.bottom - SWATCH.height);
      const text = svg("text", { fill: TEXT.fill, "font-size": 12 }, name);
      this.place(text, x + SWATCH.width + 6, this.bottom - 3);
      x += width + 18;
    }
    this.bottom += 14;
  }

  plot(frame) {
    const size = { width: this.width, height: IMAGE.plotHeight };
    const engine = echarts.init(html("div"), null, { renderer: "svg", ...size });
    engine.setOption(option(frame(size.width, size.height)));
    const drawing = engine.getDom().querySelector("svg").cloneNode(true);
    engine.dispose();
    drawing.removeAttribute("style");
    this.place(drawing, 0, this.bottom);
    this.bottom += size.height;
  }

  finish(name) {
    const [width, height] = [IMAGE.width, this.bottom + IMAGE.padding - 8];
    const viewBox = `0 0 ${width} ${height}`;
    const root = svg("svg", { width, height, viewBox, role: "img", "font-family": FONT },
      svg("title", {}, name), svg("rect", { width, height, fill: "#fff" }), ...this.parts);
    return { width, height, source: new XMLSerializer().serializeToString(root) };
  }
}

function picture(figure) {
  const sheet = new Sheet();
  sheet.paragraph(figure.title, 18, "#1c2430", "bold");
  for (const part of figure.element.querySelectorAll("figcaption span")) {
    sheet.paragraph(part.textContent, 13, "#566170");
  }
  for (const warning of document.querySelectorAll(".warning")) {
    sheet.paragraph(warning.textContent, 13, "#8a4b00");
  }
  sheet.legend(figure.visible());
  sheet.plot((width, height) => figure.layout(width, height));
  return sheet.finish(figure.title);
}

function saveSvg(figure) {
  const blob = new Blob([picture(figure).source, "\n"], { type: "image/svg+xml" });
  download(figure.chart.name, "svg", blob);
}

async function savePng(figure) {
  const { width, height, source } = picture(figure);
  const image = html("img", { src: `data:image/svg+xml,${encodeURIComponent(source)}` });
  await image.decode();
  const canvas = html("canvas", { width: IMAGE.pixelRatio * width, height: IMAGE.pixelRatio * height });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => download(figure.chart.name, "png", blob));
}
