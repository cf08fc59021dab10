const CHART_BOX = { left: 50, right: 326, top: 14, bottom: 92 };
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** A small chart. The x axis goes from 0 to 1, and the y axis between round numbers. */
class Chart {
  constructor(svg, key, highest, lowest = 0) {
    const { left, right, top, bottom } = CHART_BOX;
    const base = Math.floor(lowest);
    const step = roundUp((highest - base || 2) / 2);
    Object.assign(this, { svg, key });
    this.xOf = (share) => left + (right - left) * share;
    this.yOf = (value) => bottom - ((bottom - top) * Math.max(0, value - base)) / (2 * step);
    for (const value of [base, base + step, base + 2 * step]) {
      svgChild(svg, "path", { d: `M${left} ${this.yOf(value)}H${right}` });
      svgChild(svg, "text", { x: left - 8, y: this.yOf(value) + 4, "text-anchor": "end" }, COMPACT.format(value));
    }
  }

  tick(share, text, anchor = "middle") {
    svgChild(this.svg, "text", { x: this.xOf(share), y: CHART_BOX.bottom + 16, "text-anchor": anchor }, text);
  }

  mark(share, text, anchor = "middle") {
    svgChild(this.svg, "path", { class: "mark", d: `M${this.xOf(share)} ${CHART_BOX.top - 2}V${CHART_BOX.bottom}` });
    svgChild(this.svg, "text", { class: "mark", x: this.xOf(share), y: CHART_BOX.top - 5, "text-anchor": anchor }, text);
  }

  /** Draws points {share, value, title}. Steps hold each value until the next, and the last to the end. */
  series(style, name, points, asSteps) {
    this.key.append(element("i", style), name);
    const places = points.map(({ share, value }) => ({ cx: this.xOf(share), cy: this.yOf(value) }));
    if (places.length > 0) {
      const d = places.map(({ cx, cy }, i) => (i === 0 ? `M${cx} ${cy}` : asSteps ? `H${cx}V${cy}` : `L${cx} ${cy}`));
      svgChild(this.svg, "path", { class: style, d: d.join("") + (asSteps ? `H${CHART_BOX.right}` : "") });
    }
    points.forEach(({ title }, i) => {
      if (!asSteps) {
        svgChild(this.svg, "circle", { class: style, r: 2, ...places[i] });
      }
      svgChild(svgChild(this.svg, "circle", { class: "point", r: 4, ...places[i] }), "title", {}, title);
    });
  }
}

/** Draws cost and lower bound over time. The lines run on after the end, so that a last step shows. */
function showTimeline(timeline, proved) {
  const END = 0.88;
  const seconds = timeline.at(-1).seconds;
  const chart = new Chart(byId("chart"), byId("chart-key"), Math.max(...timeline.map(({ cost, bound }) => cost ?? bound)));
  chart.tick(0, "0", "start");
  chart.tick(END, durationText(seconds));
  chart.mark(END, proved ? "end, optimal" : "end");
  for (const [style, name] of [["cost", "cost"], ["bound", "lower bound"]]) {
    const points = timeline.filter((point) => point[style] !== null).map((point) => ({
      share: END * (seconds > 0 ? point.seconds / seconds : 1),
      value: point[style],
      title: `${name} ${grouped(point[style])} after ${durationText(point.seconds)}`,
    }));
    chart.series(style, name, points, true);
  }
}

/** Draws what each value of a sweep gave, evenly spaced from the finest to the coarsest. */
function showSweep({ subject, rule, steps }) {
  const CURVES = [
    [["modularity", "modularity", "cost"], ["ari", "ARI", "first"], ["nmi", "NMI", "second"], ["fMeasure", "F", "third"]],
    [["codeLength", "code length in bits", "cost"]],
    [["communities", "communities", "cost"]],
    [["cost", "cost", "cost"], ["lowerBound", "lower bound", "bound"]],
  ];
  byId("progress").hidden = true;
  byId("sweep").hidden = false;
  byId("sweep-title").textContent = `By ${subject}`;
  byId("sweep-rule").textContent = `Chosen: ${rule}.`;
  const shareOf = (step) => (steps.length === 1 ? 0.5 : steps.indexOf(step) / (steps.length - 1));
  const chosen = steps.find((step) => step.chosen);
  for (const curves of CURVES) {
    const known = curves.filter(([field]) => steps.some((step) => Number.isFinite(step[field])));
    const key = element("span", "key");
    const svg = svgChild(null, "svg", { class: "chart", viewBox: "0 0 350 116", role: "img", "aria-label": `${curves[0][1]} by ${subject}` });
    byId("curves").append(element("div", "", key, svg));
    const values = known.flatMap(([field]) => steps.map((step) => step[field] ?? 0));
    // Code lengths differ by a few percent, which an axis from 0 would hide.
    const lowest = known[0]?.[0] === "codeLength" ? Math.min(...values) : 0;
    const chart = new Chart(svg, key, Math.max(0, ...values), lowest);
    let lastTick = -1;
    for (const step of steps) {
      if (shareOf(step) - lastTick > 0.14) {
        lastTick = shareOf(step);
        chart.tick(lastTick, step.value);
      }
    }
    chart.mark(shareOf(chosen), `chosen: ${chosen.value}`, shareOf(chosen) > 0.85 ? "end" : "middle");
    for (const [field, name, style] of known) {
      const points = steps.filter((step) => Number.isFinite(step[field])).map((step) =>
        ({ share: shareOf(step), value: step[field], title: `${name} ${grouped(step[field])} at ${step.value}` }));
      chart.series(style, name, points, false);
    }
  }
}

function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15].find((factor) => factor * power >= value);
}

function durationText(seconds) {
  return seconds < 1 ? `${Math.ceil(1000 * seconds)} ms` : `${grouped(seconds.toFixed(1))} s`;
}
