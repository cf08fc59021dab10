const MAX_UNIT = 220;
const MAX_FITTED_UNIT = 80;
// A frame that takes longer than this is not repainted during a gesture, but stretched.
const SLOW_MILLISECONDS = 30;
const REST_MILLISECONDS = 140;

/** The canvas: which part of which layout it shows, and the gestures that change that. */
class Stage {
  constructor(model) {
    this.model = model;
    this.canvas = byId("canvas");
    this.picture = { canvas: document.createElement("canvas"), view: null, slow: false };
    this.shown = { kept: true, inserted: true, deleted: true };
    this.hovered = undefined;
    this.listenToControls();
    this.listenToPointers();
    this.listenToKeys();
    new ResizeObserver(() => (this.fitted ? this.fit() : this.repaint())).observe(this.canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.repaint());
    model.onColour(() => this.repaint());
    model.onSelect((selection) => (selection.reveal ? this.reveal(selection) : this.schedule()));
  }

  setLayout(name) {
    this.layoutName = name;
    this.layout = this.model.layouts[name];
    this.fit();
  }

  /** A view is the point of the layout in the middle, and the pixels for each unit. */
  viewOf(vertices) {
    const range = (values) => {
      const chosen = vertices.length > 0 ? vertices.map((v) => values[v]) : [0];
      const [least, most] = [Math.min(...chosen), Math.max(...chosen)];
      return [(least + most) / 2, most - least + 1.6];
    };
    const [x, width] = range(this.layout.x);
    const [y, height] = range(this.layout.y);
    const unit = Math.min((this.canvas.clientWidth - 24) / width, (this.canvas.clientHeight - 24) / height);
    return { x, y, unit: clamp(unit, 0.01, MAX_FITTED_UNIT) };
  }

  fit() {
    this.view = this.viewOf([...this.model.labels.keys()]);
    this.leastUnit = this.view.unit / 2;
    this.fitted = true;
    this.repaint();
  }

  reveal({ vertex, community }) {
    if (this.canvas.hidden) {
      return;
    }
    if (community) {
      this.moveTo(this.viewOf(community.members));
    } else if (!this.fitted || this.view.unit < READABLE_UNIT) {
      const unit = Math.max(this.view.unit, 1.25 * READABLE_UNIT);
      this.moveTo({ x: this.layout.x[vertex], y: this.layout.y[vertex], unit });
    }
    this.repaint();
  }

  moveTo(view) {
    this.view = view;
    this.fitted = false;
    clearTimeout(this.restTimer);
    if (this.picture.slow) {
      this.restTimer = setTimeout(() => this.repaint(), REST_MILLISECONDS);
      this.schedule();
    } else {
      this.repaint();
    }
  }

  pan(dx, dy) {
    const { x, y, unit } = this.view;
    this.moveTo({ x: x - dx / unit, y: y - dy / unit, unit });
  }

  /** Keeps still the point that lies this many pixels from the middle. */
  zoom(factor, at = { x: 0, y: 0 }) {
    const unit = clamp(this.view.unit * factor, this.leastUnit, MAX_UNIT);
    const shift = 1 / this.view.unit - 1 / unit;
    this.moveTo({ x: this.view.x + at.x * shift, y: this.view.y + at.y * shift, unit });
  }

  fromMiddle(event) {
    const box = this.canvas.getBoundingClientRect();
    return { x: event.clientX - box.left - box.width / 2, y: event.clientY - box.top - box.height / 2 };
  }

  vertexAt(event) {
    const at = this.fromMiddle(event);
    const { x, y, unit } = this.view;
    let nearest;
    let least = 14;
    this.model.labels.forEach((_, v) => {
      const distance = Math.hypot((this.layout.x[v] - x) * unit - at.x, (this.layout.y[v] - y) * unit - at.y);
      if (distance < least) {
        [nearest, least] = [v, distance];
      }
    });
    return nearest;
  }

  repaint() {
    clearTimeout(this.restTimer);
    this.picture.view = null;
    this.schedule();
  }

  schedule() {
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => this.paint());
  }

  frame(theme) {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const { view } = this;
    return {
      width,
      height,
      theme,
      unit: view.unit,
      x: this.layout.x.map((x) => (x - view.x) * view.unit + width / 2),
      y: this.layout.y.map((y) => (y - view.y) * view.unit + height / 2),
      shown: this.shown,
      hulls: this.layoutName === "grouped",
    };
  }

  /** Draws the present view into an SVG element, and returns the size that it took. */
  draw(svg, theme) {
    const frame = this.frame(theme);
    const painter = new Painter(this.model, new SvgContext(svg), frame);
    painter.paintNetwork();
    painter.paintSelection();
    return frame;
  }

  paint() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) {
      return;
    }
    const { view, picture, model } = this;
    const frame = this.frame(screenTheme);
    const start = performance.now();
    const fresh = picture.view === null;
    if (fresh) {
      new Painter(model, clearedContext(picture.canvas, width, height), frame).paintNetwork();
      picture.view = view;
    }
    const context = clearedContext(this.canvas, width, height);
    const stretch = view.unit / picture.view.unit;
    const left = (picture.view.x - view.x) * view.unit + ((1 - stretch) * width) / 2;
    const top = (picture.view.y - view.y) * view.unit + ((1 - stretch) * height) / 2;
    context.drawImage(picture.canvas, left, top, stretch * width, stretch * height);
    if (fresh) {
      picture.slow = performance.now() - start > SLOW_MILLISECONDS;
    }
    const painter = new Painter(model, context, frame);
    painter.paintSelection();
    if (this.hovered !== undefined && this.hovered !== model.selection.vertex) {
      painter.paintFocus([this.hovered], 0.35);
    }
  }

  hover(vertex) {
    if (vertex !== this.hovered) {
      this.hovered = vertex;
      this.canvas.style.cursor = vertex === undefined ? "" : "pointer";
      this.schedule();
    }
  }

  listenToControls() {
    for (const kind of EDGE_KINDS) {
      const box = byId(`show-${kind}`);
      box.checked = true;
      box.addEventListener("change", () => {
        this.shown[kind] = box.checked;
        this.repaint();
      });
    }
    byId("zoom-in").addEventListener("click", () => this.zoom(1.5));
    byId("zoom-out").addEventListener("click", () => this.zoom(1 / 1.5));
    byId("zoom-fit").addEventListener("click", () => this.fit());
  }

  listenToPointers() {
    const pointers = new Map();
    let travelled = 0;
    const on = (type, listener) => this.canvas.addEventListener(type, listener, { passive: false });
    on("pointerdown", (event) => {
      if (event.button === 0) {
        travelled = pointers.size === 0 ? 0 : Infinity;
        pointers.set(event.pointerId, this.fromMiddle(event));
        this.canvas.setPointerCapture(event.pointerId);
      }
    });
    on("pointermove", (event) => {
      const before = pointers.get(event.pointerId);
      if (!before) {
        this.hover(this.vertexAt(event));
        return;
      }
      const now = this.fromMiddle(event);
      pointers.set(event.pointerId, now);
      const other = [...pointers.values()].find((pointer) => pointer !== now);
      const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
      travelled += distance(now, before);
      if (other) {
        this.zoom((distance(now, other) + 1) / (distance(before, other) + 1), other);
      } else {
        this.pan(now.x - before.x, now.y - before.y);
      }
    });
    on("pointerup", (event) => {
      if (pointers.delete(event.pointerId) && travelled < 5) {
        this.model.select({ vertex: this.vertexAt(event) });
      }
    });
    on("pointercancel", (event) => pointers.delete(event.pointerId));
    on("pointerleave", () => this.hover(undefined));
    on("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      this.zoom(Math.exp(-pixels / (event.ctrlKey ? 120 : 400)), this.fromMiddle(event));
    });
  }

  listenToKeys() {
    const actions = {
      ArrowLeft: () => this.pan(60, 0),
      ArrowRight: () => this.pan(-60, 0),
      ArrowUp: () => this.pan(0, 60),
      ArrowDown: () => this.pan(0, -60),
      "+": () => this.zoom(1.5),
      "-": () => this.zoom(1 / 1.5),
      0: () => this.fit(),
    };
    this.canvas.addEventListener("keydown", (event) => {
      if (event.key in actions && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        actions[event.key]();
      }
    });
  }
}

function clearedContext(canvas, width, height) {
  canvas.width = Math.ceil(width * devicePixelRatio);
  canvas.height = Math.ceil(height * devicePixelRatio);
  const context = canvas.getContext("2d");
  context.scale(canvas.width / width, canvas.height / height);
  return context;
}
