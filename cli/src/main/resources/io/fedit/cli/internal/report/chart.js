/** Draws cost and lower bound as steps over time. */
function showChart(timeline) {
  const chart = byId("chart");
  const box = { left: 54, right: 326, top: 14, bottom: 92 };
  const values = timeline.flatMap((point) => [point.cost, point.bound]).filter((value) => value !== null);
  const step = roundUp((Math.max(...values) || 2) / 2);
  const end = timeline.at(-1).seconds;
  const xOf = (seconds) => box.left + (box.right - box.left) * (end > 0 ? seconds / end : 1);
  const yOf = (value) => box.bottom - ((box.bottom - box.top) * value) / (2 * step);
  const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

  function add(parent, tag, attributes, text = "") {
    const node = document.createElementNS(chart.namespaceURI, tag);
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    node.textContent = text;
    return parent.appendChild(node);
  }

  for (const value of [0, step, 2 * step]) {
    add(chart, "path", { d: `M${box.left} ${yOf(value)}H${box.right}` });
    add(chart, "text", { x: box.left - 8, y: yOf(value) + 4, "text-anchor": "end" }, compact.format(value));
  }
  add(chart, "text", { x: box.left, y: box.bottom + 16 }, "0");
  add(chart, "text", { x: box.right, y: box.bottom + 16, "text-anchor": "end" }, durationText(end));
  for (const series of ["bound", "cost"]) {
    const points = timeline.filter((point) => point[series] !== null);
    const places = points.map((point) => ({ cx: xOf(point.seconds), cy: yOf(point[series]) }));
    if (places.length > 0) {
      const steps = places.map(({ cx, cy }, i) => (i === 0 ? `M${cx} ${cy}` : `H${cx}V${cy}`));
      add(chart, "path", { class: series, d: steps.join("") });
      add(chart, "circle", { class: series, r: 3, ...places.at(-1) });
    }
    points.forEach((point, i) => {
      const target = add(chart, "circle", { class: "point", r: 4, ...places[i] });
      add(target, "title", {}, `${series} ${grouped(point[series])} after ${durationText(point.seconds)}`);
    });
  }
}

function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15].find((factor) => factor * power >= value);
}

function durationText(seconds) {
  return seconds < 1 ? `${Math.ceil(1000 * seconds)} ms` : `${grouped(seconds.toFixed(1))} s`;
}
