// From this many pixels between vertices, all of them have room for a label.
const READABLE_UNIT = 24;

/** Paints one frame of the network. Positions are in pixels; unit is the spacing of vertices. */
class Painter {
  constructor(model, context, frame) {
    Object.assign(this, frame, { model, context });
    this.colors = Object.fromEntries(["paper", "ink", "inserted", "deleted"].map((name) => [name, frame.theme(name)]));
    this.font = getComputedStyle(document.body).fontFamily;
    context.lineJoin = "round";
  }

  radius(vertex) {
    const community = this.model.communityOf[vertex];
    const standing = (this.model.degrees[vertex] + 1) / (this.model.degrees[community.first] + 1);
    const base = clamp(0.6 + 0.17 * this.unit, 1.2, 7);
    return base * (community.size === 1 ? 0.9 : 0.8 + 0.6 * standing);
  }

  isVisible(vertex) {
    return this.x[vertex] > -20 && this.x[vertex] < this.width + 20 && this.y[vertex] > -20 && this.y[vertex] < this.height + 20;
  }

  paintNetwork() {
    const { edges, communityOf, communities, labels } = this.model;
    const inner = ([u, v]) => communityOf[u] === communityOf[v];
    const deletedOpacity = this.opacity(edges.deleted, 0.04, 0.7);
    // Edges between communities go below the hulls, which hide more of them the more there are.
    this.paintEdges("deleted", edges.deleted.filter((edge) => !inner(edge)), 0.8 * deletedOpacity);
    if (this.hulls) {
      communities.forEach((community) => this.paintHull(community, clamp(1 - 2 * deletedOpacity, 0, 0.9)));
    }
    const deletedInside = edges.deleted.filter(inner);
    this.paintEdges("deleted", deletedInside, 0.8 * Math.min(4 * deletedOpacity, this.opacity(deletedInside, 0.04)));
    const faintest = Math.min(0.3, (this.hulls ? 24 : 12) / Math.sqrt(edges.kept.length));
    this.paintEdges("kept", edges.kept, this.opacity(edges.kept, faintest));
    this.paintEdges("inserted", edges.inserted, 0.85 * this.opacity(edges.inserted, 0.04, 4));
    this.paintVertices(labels.keys());
    if (this.unit >= READABLE_UNIT) {
      // Communities' best connected vertices get their labels first.
      const place = (v) => v - communityOf[v].first;
      this.paintLabels([...labels.keys()].sort((a, b) => place(a) - place(b)));
    } else if (this.hulls) {
      this.paintCaptions(communities.filter((community) => this.unit * Math.sqrt(community.size) > 48));
    }
  }

  /** Names communities in their middles, where there is no room for the labels of vertices. */
  paintCaptions(communities) {
    this.prepareText(11);
    for (const community of communities) {
      const mean = (values) => community.members.reduce((sum, v) => sum + values[v], 0) / community.members.length;
      [this.model.nameOf(community), counted(community.size, "vertex", "vertices")].forEach((text, line) =>
        this.write(text, mean(this.x), mean(this.y) - 6 + 13 * line));
    }
  }

  prepareText(size) {
    Object.assign(this.context, {
      globalAlpha: 1,
      textAlign: "center",
      textBaseline: "middle",
      lineWidth: 3,
      font: `${size}px ${this.font}`,
      strokeStyle: this.colors.paper,
      fillStyle: this.colors.ink,
    });
  }

  write(text, x, y) {
    this.context.strokeText(text, x, y);
    this.context.fillText(text, x, y);
  }

  paintSelection() {
    const { vertex, community } = this.model.selection;
    if (community || vertex !== undefined) {
      this.paintFocus(community?.members ?? [vertex], 0.72);
    }
  }

  /** Veils the network, and repaints some vertices with their edges and neighbours. */
  paintFocus(vertices, veil) {
    const { context, model } = this;
    context.globalAlpha = veil;
    context.fillStyle = this.colors.paper;
    context.fillRect(0, 0, this.width, this.height);
    const chosen = new Set(vertices);
    const reached = new Set(vertices);
    const crowding = vertices.length === 1 ? 1 : (2 * model.labels.length) / vertices.length;
    for (const kind of EDGE_KINDS.filter((name) => this.shown[name])) {
      const edges = vertices.flatMap((u) =>
        model.neighbors[kind][u].filter((v) => u < v || !chosen.has(v)).map((v) => [u, v]));
      edges.forEach(([, v]) => reached.add(v));
      this.paintEdges(kind, edges, this.opacity(edges, kind === "kept" ? 0.2 : 0.05, crowding));
    }
    this.paintVertices(reached);
    if (vertices.length === 1) {
      context.beginPath();
      context.arc(this.x[vertices[0]], this.y[vertices[0]], this.radius(vertices[0]) + 3, 0, 2 * Math.PI);
      context.strokeStyle = this.colors.ink;
      context.lineWidth = 2;
      context.stroke();
    }
    this.paintLabels(this.unit >= READABLE_UNIT || reached.size < 30 ? reached : vertices.slice(0, 1));
  }

  /** Lines fade as they crowd: length times number, against the area that the drawing takes. */
  opacity(edges, least, weight = 1) {
    const ink = edges.reduce((sum, [u, v]) => sum + Math.hypot(this.x[u] - this.x[v], this.y[u] - this.y[v]), 0);
    const area = this.unit ** 2 * this.model.area;
    return clamp(0.11 * (area / (weight * ink + 1)) ** 0.7, least, 1);
  }

  paintEdges(kind, edges, opacity) {
    if (!this.shown[kind]) {
      return;
    }
    const { context, x, y } = this;
    const width = clamp(this.unit / 28, 0.6, 1.5);
    const color = this.colors[kind];
    const outside = (values, u, v, size) => Math.max(values[u], values[v]) < 0 || Math.min(values[u], values[v]) > size;
    context.globalAlpha = opacity;
    context.lineWidth = kind === "inserted" ? 0.75 * width : width;
    context.strokeStyle = color;
    context.setLineDash(kind === "deleted" ? [5, 4] : []);
    for (const [u, v] of edges) {
      if (outside(x, u, v, this.width) || outside(y, u, v, this.height)) {
        continue;
      }
      if (kind === "kept") {
        context.strokeStyle = this.model.colorOfCommunity(this.model.communityOf[u]);
      }
      // An insertion is a double line.
      const shift = kind === "inserted" ? (1.2 * width) / (Math.hypot(x[v] - x[u], y[v] - y[u]) || 1) : 0;
      context.beginPath();
      for (const side of shift ? [shift, -shift] : [0]) {
        const [dx, dy] = [side * (y[u] - y[v]), side * (x[v] - x[u])];
        context.moveTo(x[u] + dx, y[u] + dy);
        context.lineTo(x[v] + dx, y[v] + dy);
      }
      context.stroke();
    }
    context.setLineDash([]);
  }

  /** The convex hull, widened by an arc around each corner. */
  paintHull(community, cover) {
    if (community.size === 1) {
      return;
    }
    const { context, x, y } = this;
    const tint = this.model.colorOfCommunity(community);
    const corners = convexHull(community.members, x, y);
    const outward = (u, v) => Math.atan2(x[u] - x[v], y[v] - y[u]);
    context.beginPath();
    corners.forEach((v, i) => {
      const next = corners[(i + 1) % corners.length];
      context.arc(x[v], y[v], 0.6 * this.unit, outward(corners.at(i - 1), v), outward(v, next));
    });
    context.closePath();
    for (const [color, opacity] of [[this.colors.paper, cover], [tint, 0.13]]) {
      context.globalAlpha = opacity;
      context.fillStyle = color;
      context.fill();
    }
    context.globalAlpha = 0.45;
    context.lineWidth = 1;
    context.strokeStyle = tint;
    context.stroke();
  }

  paintVertices(vertices) {
    const { context } = this;
    context.globalAlpha = 1;
    context.strokeStyle = this.colors.paper;
    context.lineWidth = clamp(this.unit / 25, 0.3, 1.5);
    for (const v of vertices) {
      if (this.isVisible(v)) {
        context.beginPath();
        context.arc(this.x[v], this.y[v], this.radius(v), 0, 2 * Math.PI);
        context.fillStyle = this.model.colorOf(v);
        context.fill();
        context.stroke();
      }
    }
  }

  /** Writes each label below or above its vertex, unless earlier ones are in the way. */
  paintLabels(vertices) {
    const { context } = this;
    const size = this.unit > 40 ? 12 : 11;
    const taken = [];
    this.prepareText(size);
    for (const v of [...vertices].filter((vertex) => this.isVisible(vertex))) {
      const text = shortened(this.model.labels[v], 24);
      const half = context.measureText(text).width / 2 + 2;
      const offset = this.radius(v) + 0.5 * size + 3;
      const x = this.x[v];
      const y = [this.y[v] + offset, this.y[v] - offset].find((line) =>
        taken.every((other) => Math.abs(other.y - line) > size || Math.abs(other.x - x) > other.half + half));
      if (y !== undefined) {
        taken.push({ x, y, half });
        this.write(text, x, y);
      }
    }
  }
}

/** Andrew's monotone chain. */
function convexHull(vertices, x, y) {
  const sorted = [...vertices].sort((a, b) => x[a] - x[b] || y[a] - y[b]);
  const turn = (a, b, c) => (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  const half = (points) => {
    const chain = [];
    for (const v of points) {
      while (chain.length > 1 && turn(chain.at(-2), chain.at(-1), v) <= 1e-6) {
        chain.pop();
      }
      chain.push(v);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.reverse())];
}
