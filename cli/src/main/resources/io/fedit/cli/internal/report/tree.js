/**
 * The hierarchy that the list and the icicle both show. There is a root for each community, and one
 * for all vertices on their own. A node below holds vertices with the same neighbours: a chain of
 * the skeleton, whose order means nothing, or the leaves of a cotree's series or parallel node.
 */
class Tree {
  constructor(network) {
    this.kind = network.parents ? "skeleton" : network.cotree ? "cotree" : "flat";
    this.nodes = [];
    this.roots = [];
    this.nodeOf = [];
    this.cotreeNodes = new Map();
    for (const community of network.communities) {
      if (community.size > 1 || !this.alone) {
        this.roots.push(this.add(null, community.size > 1 ? { community } : {}));
        this.alone = community.size === 1;
      }
      const root = this.roots.at(-1);
      for (const v of community.members) {
        const inner = network.cotree ? this.cotreeNode(network.cotree, v, root) : this.skeletonNode(network, v);
        this.nodeOf[v] = inner ?? (root.loose ??= this.add(root, {}));
        this.nodeOf[v].vertices.push(v);
      }
    }
    for (const node of this.nodes.slice().reverse()) {
      node.size += node.vertices.length;
      node.children.sort((a, b) => b.size - a.size);
      if (node.parent) {
        node.parent.size += node.size;
        node.parent.height = Math.max(node.parent.height, node.height + 1);
      }
    }
  }

  add(parent, fields) {
    const node = { parent, depth: parent ? parent.depth + 1 : 0, height: 0, size: 0, vertices: [], children: [], ...fields };
    parent?.children.push(node);
    this.nodes.push(node);
    return node;
  }

  /** Vertices come by descending degree, so a parent has its node already. */
  skeletonNode({ parents, degrees }, vertex) {
    const parent = parents ? parents[vertex] : -1;
    if (parent < 0) {
      return undefined;
    }
    return degrees[vertex] === degrees[parent] ? this.nodeOf[parent] : this.add(this.nodeOf[parent], {});
  }

  /** Adds the nodes above a vertex that are missing. A parallel root only gathers the communities. */
  cotreeNode({ parents, kinds }, vertex, root) {
    const isInner = (id) => id >= 0 && (parents[id] >= 0 || kinds[id] === "series");
    const missing = [];
    let id = parents[vertex];
    for (; isInner(id) && !this.cotreeNodes.has(id); id = parents[id]) {
      missing.push(id);
    }
    let node = this.cotreeNodes.get(id);
    for (const below of missing.reverse()) {
      node = this.add(node ?? root, { kind: kinds[below] });
      this.cotreeNodes.set(below, node);
    }
    return node;
  }

  /** Returns the nodes from the root down to this one. */
  static pathTo(node) {
    const path = [];
    for (let above = node; above; above = above.parent) {
      path.push(above);
    }
    return path.reverse();
  }
}
