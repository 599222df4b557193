// The range, the ticks and the number format of an axis. ECharts' own log ticks are too few under
// one decade and force the range out to whole decades, so all ticks are chosen here.

const MANTISSAS = [[1, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];
const MARGIN = 0.03;

class Scale {
  /** Covers `values` with a margin. If `grounded`, a linear scale reaches zero and stops there. */
  constructor(axis, values, grounded) {
    this.label = axis.label;
    this.kind = axis.scale;
    this.log = axis.scale === "LOG";
    const zero = grounded && !this.log;
    const straight = values.map((value) => this.straighten(value)).concat(zero ? [0] : []);
    const low = straight.reduce((a, b) => Math.min(a, b));
    const high = straight.reduce((a, b) => Math.max(a, b));
    const flat = high - low <= 1e-9 * Math.abs(high);
    const alone = this.kind === "LINEAR" ? Math.abs(high) / 2 || 1 : this.log ? 0.3 : 1.5;
    const margin = flat ? alone : MARGIN * (high - low);
    this.low = zero && low === 0 ? 0 : low - margin;
    this.high = high + margin;
    [this.min, this.max] = [this.low, this.high].map((end) => this.bend(end));
  }

  straighten(value) {
    return this.log ? Math.log10(value) : value;
  }

  bend(position) {
    return this.log ? 10 ** Math.max(-307, Math.min(307, position)) : position;
  }

  /** Where a value lies, from 0 at the low end to 1 at the high end. */
  share(value) {
    return (this.straighten(value) - this.low) / (this.high - this.low);
  }

  /** The densest round ticks whose labels, each `room(text)` long, stay apart on `length` pixels. */
  ticks(length, room) {
    const apart = (a, b) =>
      (this.share(b.value) - this.share(a.value)) * length >= (room(a.text) + room(b.text)) / 2;
    let sparsest = [];
    for (const values of this.candidates()) {
      const ticks = this.labelled(values.filter((value) => value >= this.min && value <= this.max));
      if (ticks.length < 2 && sparsest.length) break;
      if (ticks.length && ticks.slice(1).every((tick, i) => apart(ticks[i], tick))) return ticks;
      sparsest = ticks;
    }
    return sparsest.slice(0, 1);
  }

  /** Sets of ticks, from dense to sparse. */
  *candidates() {
    const decades = this.high - this.low;
    if (this.log && decades >= 0.7) {
      for (const mantissas of MANTISSAS.slice(decades < 1.3 ? 0 : 1)) yield this.powers(mantissas, 1);
      for (const stride of [2, 3, 4, 5, 10, 20, 50, 100, 200]) yield this.powers([1], stride);
      return;
    }
    const finest = Math.floor(Math.log10((this.max - this.min) / 12));
    const first = this.kind === "WHOLE" ? Math.max(0, finest) : finest;
    for (let power = first; power < first + 3; power++) {
      for (const mantissa of [1, 2, 5]) yield this.multiples(mantissa, power);
    }
  }

  powers(mantissas, stride) {
    const values = [];
    for (let power = Math.floor(this.low / stride) * stride; power <= this.high; power += stride) {
      values.push(...mantissas.map((mantissa) => Number(`${mantissa}e${power}`)));
    }
    return values;
  }

  multiples(mantissa, power) {
    const step = Number(`${mantissa}e${power}`);
    const first = Math.floor(this.min / step);
    const length = Math.ceil(this.max / step) - first + 1;
    return Array.from({ length }, (_, i) => Number(`${(first + i) * mantissa}e${power}`));
  }

  /** One notation for the whole axis. */
  labelled(values) {
    const extreme = values.some((value) => isExtreme(value) || Math.abs(value) >= 1e6);
    return values.map((value) => ({
      value,
      text: extreme && this.kind !== "WHOLE" ? exponential(value) : this.plain(value),
    }));
  }

  /** A value as hovering shows it. */
  format(value) {
    if (this.kind === "WHOLE") return this.plain(Number(value.toFixed(3)));
    const narrow = Math.log10(Math.abs(this.max) / (this.max - this.min));
    const rounded = Number(value.toPrecision(4 + Math.max(0, Math.floor(narrow))));
    return isExtreme(rounded) ? exponential(rounded) : this.plain(rounded);
  }

  plain(value) {
    const useGrouping = this.kind !== "WHOLE" || Math.abs(value) >= 1e4;
    const text = (value || 0).toLocaleString("en-US", { useGrouping, maximumFractionDigits: 20 });
    return text.replace("-", "\u2212");
  }
}

function isExtreme(value) {
  return value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7);
}

function exponential(value) {
  if (value === 0) return "0";
  const [mantissa, power] = value.toExponential().split("e");
  const raised = [...power.replace("+", "")].map((digit) =>
    digit === "-" ? "\u207b" : "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079"[digit]);
  const factor = mantissa === "1" ? "" : `${mantissa.replace("-", "\u2212")}\u00d7`;
  return `${factor}10${raised.join("")}`;
}
