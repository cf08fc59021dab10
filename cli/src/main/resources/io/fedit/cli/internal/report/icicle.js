const ICICLE = { axis: 26, lowestRow: 13, highestRow: 34, letterWidth: 6.6, narrowest: 0.4 };

/**
 * The hierarchy as an icicle: a row for each level, and a box for each node that is as wide as its
 * subtree is large. Depth costs height only, so that names stay readable at any level.
 */
class Icicle {
  constructor(model) {
    this.model = model;
    this.scroller = byId("icicle-scroll");
    const children = model.tree.roots.filter((root) => root.community);
    this.all = { children, vertices: [], depth: -1, height: 1 + Math.max(0, ...children.map((root) => root.height)) };
    this.top = this.all;
    new ResizeObserver(() => this.show()).observe(byId("icicle"));
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.show());
    model.onColour(() => this.show());
    model.onSelect((selection) => this.follow(selection));
  }

  follow({ vertex, community, reveal }) {
    if (reveal) {
      const root = Tree.pathTo(this.model.tree.nodeOf[vertex ?? community.first])[0];
      this.top = root.community ? root : this.all;
    }
    this.show();
    if (reveal) {
      byId("icicle-picture").querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    }
  }

  zoomTo(node) {
    this.top = node;
    this.scroller.scrollTop = 0;
    this.show();
  }

  show() {
    if (!byId("icicle").hidden) {
      this.showTrail();
      const picture = byId("icicle-picture");
      picture.replaceChildren();
      const { width, height } = this.draw(picture, screenTheme);
      picture.setAttribute("width", width);
      picture.setAttribute("height", height);
    }
  }

  /** Links to the nodes above, of which a long way shows the first and the last. */
  showTrail() {
    const path = this.top === this.all ? [this.all] : [this.all, ...Tree.pathTo(this.top)];
    const link = (node) => button("vertex", () => this.zoomTo(node), element("bdi", "", shortened(this.nameOf(node), 24)));
    const steps = path.length > 6 ? [...path.slice(0, 2).map(link), "…", ...path.slice(-3).map(link)] : path.map(link);
    const hint = element("span", "count", "Click a box to enlarge it. ", TREE_HINTS[this.model.tree.kind].replace("row and its subtree", "box and below it"));
    byId("trail").replaceChildren(...steps.flatMap((step) => [" › ", step]).slice(1), hint);
  }

  nameOf(node) {
    if (node === this.all) {
      return "All communities";
    }
    const labels = node.vertices.slice(0, 100).map((v) => this.model.labels[v]).join(", ");
    return node.community ? this.model.nameOf(node.community) : [node.kind, labels].filter(Boolean).join(": ");
  }

  /** Draws into an SVG element, and returns the size that it took. */
  draw(svg, theme) {
    const width = this.scroller.clientWidth - 12;
    const firstDepth = Math.max(0, this.top.depth);
    const rows = this.top.depth + this.top.height - firstDepth + 1;
    const row = clamp(Math.floor((this.scroller.clientHeight - 4) / rows), ICICLE.lowestRow, ICICLE.highestRow);
    const group = svgChild(svg, "g", { "font-size": row < 16 ? 10.5 : 12, fill: theme("ink") });
    for (let i = 0; i < rows; i++) {
      if (firstDepth + i > 0 && (row >= 20 || i === 0 || (firstDepth + i) % 5 === 0)) {
        svgChild(group, "text", { x: ICICLE.axis - 6, y: (i + 0.5) * row + 3.5, "text-anchor": "end", fill: theme("faint") }, `${firstDepth + i}`);
      }
    }
    const pending = [{ node: this.top, x: ICICLE.axis, span: width - ICICLE.axis }];
    while (pending.length > 0) {
      const { node, x, span } = pending.pop();
      if (node !== this.all) {
        this.drawBox(group, node, { x, y: (node.depth - firstDepth) * row, width: span, height: row - 1 }, theme);
      }
      const weight = (each) => each.community?.size ?? each.size;
      const whole = node.children.reduce((sum, child) => sum + weight(child), node.vertices.length);
      let left = x;
      for (const child of node.children) {
        const part = (span * weight(child)) / whole;
        if (part >= ICICLE.narrowest) {
          pending.push({ node: child, x: left, span: part });
        }
        left += part;
      }
    }
    return { width, height: rows * row };
  }

  drawBox(parent, node, { x, y, width, height }, theme) {
    const { model } = this;
    const box = svgChild(parent, "g", { class: "box" });
    const inner = width - Math.min(1, width / 4);
    const { size } = node.community ?? node;
    svgChild(box, "title", {}, `${shortened(this.nameOf(node), 200)} (${counted(size, "vertex", "vertices")} here and below)`);
    let left = x;
    for (const { color, share } of this.stripes(node)) {
      const opacity = node.community ? 0.75 : node.kind === "parallel" ? 0.2 : 0.5;
      svgChild(box, "rect", { x: left.toFixed(2), y, width: (share * inner).toFixed(2), height, fill: color, "fill-opacity": opacity });
      left += share * inner;
    }
    const room = Math.floor((inner - 5) / ICICLE.letterWidth);
    const name = node.community && room < 14 ? `${node.community.number}` : this.nameOf(node);
    if (room >= Math.min(4, name.length)) {
      svgChild(box, "text", { x: (x + 3).toFixed(2), y: y + height / 2 + 4, "font-weight": node.community ? 600 : 400 }, shortened(name, room));
    }
    if (node.vertices.includes(model.selection.vertex)) {
      svgChild(box, "rect", { x, y, width: inner, height, fill: "none", stroke: theme("ink"), "stroke-width": 2, "aria-current": true });
    }
    box.addEventListener("click", () => {
      if (node.children.length > 0) {
        this.zoomTo(node);
      }
      model.select(node.community ? { community: node.community } : { vertex: node.vertices[0] });
    });
  }

  /** Returns the colours of a node's own vertices, each with its share. */
  stripes(node) {
    if (node.vertices.length === 0) {
      return [{ color: this.model.colorOfCommunity(Tree.pathTo(node)[0].community), share: 1 }];
    }
    const counts = new Map();
    node.vertices.map((v) => this.model.colorOf(v)).forEach((color) => counts.set(color, (counts.get(color) ?? 0) + 1));
    return [...counts].map(([color, count]) => ({ color, share: count / node.vertices.length }));
  }
}
