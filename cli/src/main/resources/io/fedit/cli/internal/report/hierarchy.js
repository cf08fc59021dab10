/**
 * The communities as a tree that folds. A node holds vertices with the same neighbours, which the
 * skeleton chains in an arbitrary order. Rows are made when their parent first unfolds.
 */
class Hierarchy {
  constructor(model) {
    this.model = model;
    this.nodeOf = [];
    this.buttonOf = [];
    this.roots = this.buildNodes();
    byId("hierarchy-title").textContent = model.solved ? "Communities" : "Components";
    byId("hierarchy-hint").textContent = this.hint();
    byId("tree").append(...this.roots.map((root) => this.itemOf(root)));
    byId("unfold-all").addEventListener("click", () => this.roots.forEach((root) => this.foldAll(root, true)));
    byId("fold-all").addEventListener("click", () => this.roots.forEach((root) => this.foldAll(root, false)));
    if (model.labels.length <= 100 && this.roots.length > 0) {
      this.foldAll(this.roots[0], true);
    }
    model.onSelect(({ vertex }) => this.mark(vertex));
  }

  hint() {
    if (!this.model.solved || this.roots.length === 0) {
      return "";
    }
    if (!this.model.parents) {
      return "The result is not quasi-threshold, so it has no hierarchy. Members are listed by degree.";
    }
    return "A vertex is joined to all in its row and its subtree.";
  }

  buildNodes() {
    const { communities, parents, degrees } = this.model;
    const newNode = (parent, fields) => {
      const node = { parent, vertices: [], children: [], size: 0, ...fields };
      parent?.children.push(node);
      return node;
    };
    const roots = [];
    let alone;
    for (const community of communities) {
      if (community.size > 1) {
        roots.push(newNode(null, { community }));
      } else if (!alone) {
        alone = newNode(null, {});
        roots.push(alone);
      }
      const root = roots.at(-1);
      for (const v of community.members) {
        const parent = parents ? parents[v] : -1;
        if (parent < 0) {
          this.nodeOf[v] = root.children[0] ?? newNode(root, {});
        } else {
          this.nodeOf[v] = degrees[v] === degrees[parent] ? this.nodeOf[parent] : newNode(this.nodeOf[parent], {});
        }
        this.nodeOf[v].vertices.push(v);
        for (let node = this.nodeOf[v]; node; node = node.parent) {
          node.size++;
        }
      }
    }
    return roots;
  }

  itemOf(node) {
    const row = element("div", "row", element("span", "leaf"), node.parent ? this.members(node) : this.heading(node));
    const item = element("li", "", row);
    if (node.children.length > 0) {
      node.toggle = button("fold", () => this.fold(node, node.list.hidden));
      node.toggle.setAttribute("aria-label", `Fold or unfold ${row.querySelector("button, b").textContent}`);
      row.firstChild.replaceWith(node.toggle);
      const { size } = node.community ?? node;
      row.append(element("span", "count", size === node.size ? grouped(size) : `${grouped(node.size)} of ${grouped(size)}`));
      node.list = item.appendChild(element("ul", ""));
      this.fold(node, false);
    }
    return item;
  }

  heading(root) {
    const { model } = this;
    const { community } = root;
    if (!community) {
      return element("span", "community", dot({ color: NEUTRAL }), element("b", "", "On their own"));
    }
    const select = () => {
      const again = model.selection.community === community;
      this.foldAll(root, false);
      this.fold(root, !again);
      this.fold(root.children[0], !again);
      model.select(again ? {} : { community, reveal: true });
    };
    const name = element("b", "", `${model.noun} ${community.number}`);
    const hub = element("span", "count", "with ", element("bdi", "", model.labels[community.first]));
    return button("community", select, dot(community), name, hub);
  }

  members(node) {
    node.vertices.forEach((v) => (this.buttonOf[v] = vertexButton(this.model, v)));
    return element("span", "", ...node.vertices.map((v) => this.buttonOf[v]));
  }

  /** Does nothing for a leaf, or a node that has no row yet. */
  fold(node, open) {
    if (node.list) {
      if (open && !node.list.hasChildNodes()) {
        node.list.append(...node.children.sort((a, b) => b.size - a.size).map((child) => this.itemOf(child)));
      }
      node.list.hidden = !open;
      node.toggle.setAttribute("aria-expanded", open);
    }
  }

  foldAll(node, open) {
    this.fold(node, open);
    node.children.forEach((child) => this.foldAll(child, open));
  }

  /** Unfolds the way to a vertex and highlights it. */
  mark(vertex) {
    this.marked?.removeAttribute("aria-current");
    if (vertex === undefined) {
      return;
    }
    const path = [];
    for (let node = this.nodeOf[vertex]; node; node = node.parent) {
      path.unshift(node);
    }
    path.forEach((node) => this.fold(node, true));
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
