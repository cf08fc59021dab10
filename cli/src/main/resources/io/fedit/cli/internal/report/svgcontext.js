/** As much of a canvas's context as the painter uses, but it makes SVG elements. */
class SvgContext {
  constructor(svg) {
    Object.assign(this, { svg, globalAlpha: 1, dashes: [], path: "" });
    this.ruler = document.createElement("canvas").getContext("2d");
  }

  static point(x, y) {
    return `${Number(x.toFixed(2))} ${Number(y.toFixed(2))}`;
  }

  setLineDash(dashes) {
    this.dashes = dashes;
  }

  beginPath() {
    this.path = "";
  }

  moveTo(x, y) {
    this.path += `M${SvgContext.point(x, y)}`;
  }

  lineTo(x, y) {
    this.path += `${this.path ? "L" : "M"}${SvgContext.point(x, y)}`;
  }

  /** Goes clockwise in two halves, since one SVG arc cannot be a whole circle. */
  arc(x, y, radius, from, to) {
    const turn = to < from ? to - from + 2 * Math.PI : to - from;
    const at = (share) => [x + radius * Math.cos(from + share * turn), y + radius * Math.sin(from + share * turn)];
    this.lineTo(...at(0));
    for (const share of [0.5, 1]) {
      this.path += `A${SvgContext.point(radius, radius)} 0 0 1 ${SvgContext.point(...at(share))}`;
    }
  }

  closePath() {
    this.path += "Z";
  }

  fill() {
    svgChild(this.group(this.fillStyles()), "path", { d: this.path });
  }

  stroke() {
    svgChild(this.group(this.strokeStyles()), "path", { d: this.path });
  }

  fillRect(x, y, width, height) {
    svgChild(this.group(this.fillStyles()), "rect", { x, y, width, height });
  }

  measureText(text) {
    this.ruler.font = this.font;
    return this.ruler.measureText(text);
  }

  fillText(text, x, y) {
    this.write(this.fillStyles(), text, x, y);
  }

  strokeText(text, x, y) {
    this.write(this.strokeStyles(), text, x, y);
  }

  /** The painter centres all text. */
  write(styles, text, x, y) {
    const size = parseFloat(this.font);
    const place = { x: x.toFixed(2), y: (y + size / 3).toFixed(2), "font-size": size, "text-anchor": "middle" };
    svgChild(this.group(styles), "text", place, text);
  }

  fillStyles() {
    return { fill: this.fillStyle, "fill-opacity": this.globalAlpha.toFixed(3) };
  }

  strokeStyles() {
    return {
      fill: "none",
      stroke: this.strokeStyle,
      "stroke-opacity": this.globalAlpha.toFixed(3),
      "stroke-width": this.lineWidth.toFixed(2),
      "stroke-dasharray": this.dashes.join(" ") || "none",
      "stroke-linejoin": "round",
    };
  }

  /** Shapes in a row that look alike share a group, which keeps the file small. */
  group(styles) {
    const key = JSON.stringify(styles);
    if (key !== this.groupKey) {
      this.groupKey = key;
      this.lastGroup = svgChild(this.svg, "g", styles);
    }
    return this.lastGroup;
  }
}
