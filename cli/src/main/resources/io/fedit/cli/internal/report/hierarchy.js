// Deeper rows carry their level as a number, since more indentation would leave no room for names.
const MAX_INDENT = 6;
const TREE_HINTS = {
  skeleton: "A vertex is joined to all in its row and its subtree.",
  cotree: "Under “series” all parts are joined to each other; under “parallel” none are.",
  flat: "The result is no cograph, so it has no hierarchy. Members are listed by degree.",
};

/** The communities as a list that folds. Rows are made when their parent first unfolds. */
class Hierarchy {
  constructor(model) {
    const { roots, nodes, kind } = model.tree;
    this.model = model;
    this.buttonOf = [];
    byId("hierarchy-title").textContent = model.solved ? "Communities" : "Components";
    byId("hierarchy-hint").textContent = model.solved && roots.length > 0 ? TREE_HINTS[kind] : "";
    byId("tree").append(...roots.map((root) => this.itemOf(root)));
    // Parents come before their children among the nodes.
    byId("unfold-all").addEventListener("click", () => nodes.forEach((node) => this.fold(node, true)));
    byId("fold-all").addEventListener("click", () => nodes.forEach((node) => this.fold(node, false)));
    if (model.labels.length <= 100) {
      nodes.filter((node) => Tree.pathTo(node)[0] === roots[0]).forEach((node) => this.fold(node, true));
    }
    model.onSelect(({ vertex }) => this.mark(vertex));
    model.onColour(() => this.describeAll());
    this.describeAll();
  }

  itemOf(node) {
    const row = element("div", "row", element("span", "leaf"), node.parent ? this.members(node) : this.heading(node));
    const item = element("li", "", row);
    if (node.community) {
      node.about = item.appendChild(element("div", "about"));
    }
    if (node.children.length > 0) {
      node.toggle = button("fold", () => this.fold(node, node.list.hidden));
      node.toggle.setAttribute("aria-label", `Fold or unfold ${row.querySelector("button, b").textContent}`);
      row.firstChild.replaceWith(node.toggle);
      row.append(element("span", "count", node.parent ? grouped(node.size) : counted((node.community ?? node).size, "vertex", "vertices")));
      node.list = item.appendChild(element("ul", node.depth >= MAX_INDENT ? "deep" : ""));
      this.fold(node, false);
    }
    if (node.depth > MAX_INDENT) {
      row.firstChild.after(element("span", "level", `level ${node.depth}`));
    }
    return item;
  }

  heading(root) {
    const { model } = this;
    const { community } = root;
    root.dot = dot(model.neutral);
    if (!community) {
      return element("span", "community", root.dot, element("b", "", "On their own"));
    }
    const select = () => {
      const again = model.selection.community === community;
      this.fold(root, !again);
      this.fold(root.children[0], !again);
      model.select(again ? {} : { community, reveal: true });
    };
    return button("community", select, root.dot, element("b", "", model.nameOf(community)));
  }

  /** Says below each community's name what it is made of, or else who is best connected in it. */
  describeAll() {
    const { model } = this;
    for (const { community, about, dot: mark } of model.tree.roots.filter((root) => root.community)) {
      const parts = model.colouring.partsOf?.(community);
      const facts = parts
        ? parts.slice(0, 2).map(({ text, share }) => [`${percent(share)} `, element("bdi", "quoted", shortened(text, 24))])
        : [["best connected: ", element("bdi", "quoted", shortened(model.labels[community.first], 24))]];
      if (model.stability) {
        facts.unshift([`stability ${model.stability.means[community.rank].toFixed(2)}`]);
      }
      if (community.members.length < community.size) {
        facts.push([`${grouped(community.members.length)} shown`]);
      }
      mark.style.background = model.colorOfCommunity(community);
      about.replaceChildren(parts ? makeUpBar(parts) : "", ...facts.flatMap((fact) => [" · ", ...fact]).slice(1));
    }
  }

  members(node) {
    node.vertices.forEach((v) => (this.buttonOf[v] = vertexButton(this.model, v)));
    return element("span", "", node.kind ? element("b", "kind", node.kind) : "", ...node.vertices.map((v) => this.buttonOf[v]));
  }

  /** Does nothing for a leaf, or a node that has no row yet. */
  fold(node, open) {
    if (node.list) {
      if (open && !node.list.hasChildNodes()) {
        node.list.append(...node.children.map((child) => this.itemOf(child)));
      }
      node.list.hidden = !open;
      node.toggle.setAttribute("aria-expanded", open);
    }
  }

  /** Unfolds the way to a vertex and highlights it. */
  mark(vertex) {
    this.marked?.removeAttribute("aria-current");
    if (vertex === undefined) {
      return;
    }
    Tree.pathTo(this.model.tree.nodeOf[vertex]).forEach((node) => this.fold(node, true));
    this.marked = this.buttonOf[vertex];
    this.marked.setAttribute("aria-current", true);
    // Not scrollIntoView, which on a narrow screen would also scroll the drawing away.
    const panel = byId("tree").parentElement;
    const [inner, outer] = [this.marked.getBoundingClientRect(), panel.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom || inner.right > outer.right || inner.left < outer.left) {
      panel.scrollTo(panel.scrollLeft + inner.right - outer.right + 24, panel.scrollTop + inner.top - outer.top - outer.height / 2);
    }
  }
}

function makeUpBar(parts) {
  return element("div", "make-up", ...parts.map(({ text, color, share }) => {
    const part = element("span", "");
    part.title = `${text}: ${percent(share)}`;
    Object.assign(part.style, { width: `${100 * share}%`, background: color });
    return part;
  }));
}
