const KEY_LINE = 20;

/** Switches between the network's layouts and the icicle, and saves whichever is shown. */
function setUpViews(model, title) {
  const stage = new Stage(model);
  const icicle = new Icicle(model);
  const buttons = [...byId("layouts").children];
  let shown;

  function show(id) {
    shown = id === "show-icicle" ? icicle : stage;
    buttons.forEach((other) => other.setAttribute("aria-pressed", other.id === id));
    byId("icicle").hidden = shown !== icicle;
    byId("canvas").hidden = byId("zoom").hidden = shown !== stage;
    byId("legend").hidden = shown !== stage || !model.solved;
    if (shown === stage) {
      stage.setLayout(id);
    } else {
      icicle.show();
    }
  }

  function save() {
    const svg = svgChild(null, "svg", { "font-family": "Helvetica, Arial, sans-serif" });
    svgChild(svg, "rect", { width: "100%", height: "100%", fill: paperTheme("paper") });
    const { width, height } = shown.draw(svg, paperTheme);
    const bottom = drawKey(svg, model.colouring, shown === stage && model.solved ? stage.shown : {}, width, height);
    Object.entries({ width, height: bottom, viewBox: `0 0 ${width} ${bottom}` }).forEach(([name, value]) => svg.setAttribute(name, value));
    const link = element("a", "");
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
    link.download = `${title}.svg`;
    link.click();
  }

  byId("layouts").hidden = !model.solved;
  byId("show-icicle").hidden = model.tree.kind === "flat";
  buttons.forEach((each) => each.addEventListener("click", () => show(each.id)));
  byId("save").addEventListener("click", save);
  show(model.solved ? "grouped" : "backbone");
}

/** Explains lines and colours below a saved picture, and returns where the explanation ends. */
function drawKey(svg, colouring, shownEdges, width, top) {
  // Covers what the picture has drawn past its lower edge.
  svgChild(svg, "rect", { y: top, width, height: "100%", fill: paperTheme("paper") });
  const key = svgChild(svg, "g", { "font-size": 12, fill: paperTheme("ink") });
  let [x, y] = [12, top + KEY_LINE / 2 + 4];
  const entry = (room, text) => {
    const length = room + 7 * text.length + 14;
    [x, y] = x + length > width ? [12, y + KEY_LINE] : [x, y];
    svgChild(key, "text", { x: x + room, y: y + 4 }, text);
    x += length;
    return x - length;
  };
  for (const kind of Object.keys(shownEdges).filter((name) => shownEdges[name])) {
    const left = entry(28, kind);
    const d = (kind === "inserted" ? [-1.5, 1.5] : [0]).map((shift) => `M${left} ${y + shift}h22`).join("");
    svgChild(key, "path", { d, stroke: paperTheme(kind === "kept" ? "faint" : kind), "stroke-dasharray": kind === "deleted" ? "5 4" : "none" });
  }
  if (colouring.key.length > 0) {
    entry(0, `${shortened(colouring.name, 40)}:`);
  }
  for (const { text, color } of colouring.key) {
    const left = entry(14, shortened(text, 40));
    svgChild(key, "circle", { cx: left + 5, cy: y, r: 5, fill: color });
  }
  return y + KEY_LINE;
}
