// Gives each layer its colour, dashes and symbol.

// The first six are from Okabe and Ito's palette for colour-blind readers, the rest Paul Tol's.
const PALETTE =
  ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255"];
const NEUTRAL = { OBSERVED: "#1c2430", REFERENCE: "#566170" };
const DASHES = [[7, 6], [2, 4], [10, 3, 2, 3], [12, 6]];
const SYMBOLS = ["circle", "diamond", "triangle", "rect"];

const usualColours = new Map();

/** A name keeps its colour from chart to chart, unless another name in the chart has it. */
function chooseColours(names) {
  if (names.length > PALETTE.length) {
    return new Map(names.map((name, i) => [name, PALETTE[i % PALETTE.length]]));
  }
  const colours = new Map();
  const isFree = (colour) => colour && ![...colours.values()].includes(colour);
  for (const name of names) {
    if (isFree(usualColours.get(name))) colours.set(name, usualColours.get(name));
  }
  for (const name of names) {
    if (!colours.has(name)) colours.set(name, PALETTE.find(isFree));
    if (!usualColours.has(name)) usualColours.set(name, colours.get(name));
  }
  return colours;
}

function namesOf(layers) {
  return [...new Set(layers.map((layer) => layer.name))];
}

function layersNamed(layers, name) {
  return layers.filter((layer) => layer.name === name);
}

/** Too many names to tell apart by colour alone. */
function isCrowded(layers) {
  return namesOf(layers).length > PALETTE.length + 2;
}

function styled(layers) {
  const colours = chooseColours(namesOf(layers.filter((layer) => !NEUTRAL[layer.mark])));
  const crowded = isCrowded(layers);
  const namesWith = (mark) => namesOf(layers.filter((layer) => layer.mark === mark));
  return layers.map((layer) => {
    const { name, mark } = layer;
    const peers = namesWith(mark);
    const rank = peers.indexOf(name);
    // Overlaid fans would mix to grey and hide each other's medians, so all but the first are
    // drawn in outline and dashed.
    const fan = namesWith("BAND").indexOf(name);
    const dashes = mark === "REFERENCE" ? rank : mark === "LINE" ? fan - 1 : -1;
    const bundled = mark === "LINE" && layersNamed(layers, name).filter((l) => l.mark === mark).length > 3;
    return {
      ...layer,
      bundled,
      colour: NEUTRAL[mark] ?? colours.get(name),
      dashes: dashes >= 0 ? DASHES[dashes % DASHES.length] : null,
      symbol: crowded ? "circle" : SYMBOLS[rank % SYMBOLS.length],
      width: bundled ? 1 : mark === "LINE" && !crowded ? 2.2 : 1.4,
      outlined: mark === "BAND" && fan > 0,
      opacity: bundled ? 0.55 : opacity(layer, rank, peers.length),
    };
  });
}

function opacity(layer, rank, peers) {
  if (layer.mark === "BAND") return rank > 0 ? 0.02 : 0.18;
  if (layer.mark === "BARS") return peers > 1 ? 0.5 : 0.75;
  if (layer.mark === "DOTS") return layer.x.length > 1000 ? 0.3 : 0.8;
  return 1;
}
