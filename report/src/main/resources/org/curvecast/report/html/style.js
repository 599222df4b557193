// Gives each layer its colour, dashes and symbol.

// The first six are from Okabe and Ito's palette for colour-blind readers, the rest Paul Tol's.
const PALETTE =
  ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255"];
const NEUTRAL = { OBSERVED: "#1c2430", REFERENCE: "#566170" };
const DASHES = [[6, 4], [2, 3], [10, 3, 2, 3], [12, 6]];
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

/** Too many names to tell apart by colour alone. */
function isCrowded(layers) {
  return namesOf(layers).length > PALETTE.length + 2;
}

function styled(layers) {
  const colours = chooseColours(namesOf(layers.filter((layer) => !NEUTRAL[layer.mark])));
  const crowded = isCrowded(layers);
  const peers = new Map(layers.map(({ mark }) => [mark, []]));
  for (const mark of peers.keys()) peers.set(mark, namesOf(layers.filter((l) => l.mark === mark)));
  return layers.map((layer) => {
    const rank = peers.get(layer.mark).indexOf(layer.name);
    return {
      ...layer,
      colour: NEUTRAL[layer.mark] ?? colours.get(layer.name),
      dashes: layer.mark === "REFERENCE" ? DASHES[rank % DASHES.length] : null,
      symbol: crowded ? "circle" : SYMBOLS[rank % SYMBOLS.length],
      width: layer.mark === "LINE" && !crowded ? 2.2 : 1.4,
      // Where colours mix, an edge shows whose area is whose.
      outlined: peers.get(layer.mark).length > 1,
      opacity: opacity(layer, peers.get(layer.mark).length),
    };
  });
}

function opacity(layer, peers) {
  if (layer.mark === "BAND") return peers > 2 ? 0.07 : peers > 1 ? 0.1 : 0.18;
  if (layer.mark === "BARS") return peers > 1 ? 0.5 : 0.75;
  if (layer.mark === "DOTS") return layer.x.length > 1000 ? 0.3 : 0.8;
  return 1;
}
