const PALETTE = [
  "#3572e0", "#f08a1c", "#22a35a", "#a04fd6", "#e2529c", "#10a8bd",
  "#c2a300", "#a0623a", "#e4523b", "#7fae1f", "#6468b8", "#2f8577",
];
const NEUTRAL = "#8f99a9";
const EDGE_KINDS = ["deleted", "kept", "inserted"];

/** The shown part of the network, and what is selected in it. */
class Model {
  constructor(data) {
    const network = data.network;
    this.solved = data.cost !== null;
    this.labels = network.labels;
    this.degrees = network.degrees;
    this.parents = network.parents;
    this.communities = network.communities;
    this.layouts = { grouped: network.grouped, backbone: network.backbone };
    this.isPartial = this.labels.length < data.vertices;
    this.noun = this.solved ? "Community" : "Component";
    this.communityOf = [];
    for (const community of this.communities) {
      community.members = Array.from({ length: community.end - community.first }, (_, i) => community.first + i);
      community.members.forEach(() => this.communityOf.push(community));
    }
    this.edges = {};
    this.neighbors = {};
    for (const kind of EDGE_KINDS) {
      this.edges[kind] = [];
      this.neighbors[kind] = this.labels.map(() => []);
      for (let i = 0; i < network[kind].length; i += 2) {
        const [u, v] = [network[kind][i], network[kind][i + 1]];
        this.edges[kind].push([u, v]);
        this.neighbors[kind][u].push(v);
        this.neighbors[kind][v].push(u);
      }
    }
    this.listeners = [];
    this.selection = {};
    this.assignColors();
  }

  /** Gives each community the colour whose nearest use is farthest away. */
  assignColors() {
    const { x, y } = this.layouts.grouped;
    const uses = PALETTE.map(() => []);
    for (const community of this.communities) {
      community.color = NEUTRAL;
      if (this.solved && community.size > 1) {
        const mean = (values) => community.members.reduce((sum, v) => sum + values[v], 0) / community.members.length;
        const disc = { x: mean(x), y: mean(y), radius: 0.8 * Math.sqrt(community.members.length) };
        const clearances = uses.map((discs) =>
          Math.min(...discs.map((other) => Math.hypot(other.x - disc.x, other.y - disc.y) - other.radius)));
        const best = clearances.indexOf(Math.max(...clearances));
        uses[best].push(disc);
        community.color = PALETTE[best];
      }
    }
  }

  /** Selects {vertex}, {community} or nothing. With reveal, the drawing moves to it. */
  select(selection) {
    this.selection = selection;
    this.listeners.forEach((listener) => listener(selection));
  }

  onSelect(listener) {
    this.listeners.push(listener);
  }
}
