// In a crowded chart, writes a line's name at its end wherever that covers nothing.

const NAME_SIZE = 11;

function lineNames(frame) {
  if (!frame.crowded) return [];
  const lines = frame.layers.filter((layer) => layer.mark === "LINE");
  const ink = frame.layers.flatMap((layer) => trace(frame, layer));
  const { left, top, width, height } = frame.area;
  const taken = [];
  const isFree = (box) =>
    box.x1 >= left && box.x2 <= left + width + 16 && box.y1 >= top - 4 && box.y2 <= top + height &&
    !taken.some((b) => b.x1 < box.x2 + 4 && box.x1 < b.x2 + 4 && b.y1 < box.y2 && box.y1 < b.y2) &&
    !ink.some(({ x, y }) => x > box.x1 && x < box.x2 && y > box.y1 && y < box.y2);
  return lines.flatMap((layer) => {
    const [x, y] = pixel(frame, layer.x.at(-1), layer.y.at(-1));
    // Beside another line, the name could be taken for that one's.
    const ambiguous = ink.some((dot) => dot.name !== layer.name && Math.hypot(dot.x - x, dot.y - y) < 7);
    const box = !ambiguous && places(x, y, textWidth(layer.name, NAME_SIZE)).find(isFree);
    if (!box) return [];
    taken.push(box);
    const name = label(layer.name, box.x1, (box.y1 + box.y2) / 2, "left", "middle");
    return [{ ...name, style: { ...name.style, fill: layer.colour, fontSize: NAME_SIZE } }];
  });
}

/** Boxes for a name around the point where its line ends, the best first. */
function places(x, y, width) {
  const corners = [[x + 4, y - 7], [x + 8 - width, y - 16], [x + 8 - width, y + 2], [x - 16 - width, y - 6]];
  return corners.map(([x1, y1]) => ({ x1, y1, x2: x1 + width, y2: y1 + 14 }));
}

/** Points along a layer, a few pixels apart. */
function trace(frame, layer) {
  const points = layer.x.map((x, i) => pixel(frame, x, layer.y[i]));
  return points.flatMap(([x, y], i) => {
    const [nextX, nextY] = (layer.mark !== "DOTS" && points[i + 1]) || [x, y];
    const length = Math.floor(Math.hypot(nextX - x, nextY - y) / 4) + 1;
    return Array.from({ length }, (_, step) => ({
      name: layer.name,
      x: x + ((nextX - x) * step) / length,
      y: y + ((nextY - y) * step) / length,
    }));
  });
}
