const EDGE_KINDS = ["deleted", "kept", "inserted"];

const pairKey = (u, v) => `${Math.min(u, v)} ${Math.max(u, v)}`;

/** The shown part of the network, how it is coloured, and what is selected in it. */
class Model {
  constructor(data) {
    const network = data.network;
    this.solved = data.cost !== null;
    this.labels = network.labels;
    this.degrees = network.degrees;
    this.neutral = network.neutral;
    this.stability = network.stability;
    this.communities = network.communities;
    this.layouts = { grouped: network.grouped, backbone: network.backbone };
    this.isPartial = this.labels.length < data.vertices;
    this.noun = this.solved ? "Community" : "Component";
    this.communityOf = [];
    for (const [rank, community] of this.communities.entries()) {
      community.rank = rank;
      community.color = network.colors[rank];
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
    this.shared = new Set(network.shared?.flatMap((u, i) => (i % 2 === 0 ? [pairKey(u, network.shared[i + 1])] : [])));
    this.area = this.communities.reduce((sum, community) => sum + community.size, 0);
    this.tree = new Tree(network);
    this.colourings = colourings(network, this.communityOf);
    this.colouring = this.colourings[network.leading === null ? 0 : 1 + network.leading];
    this.listeners = [];
    this.colourListeners = [];
    this.selection = {};
  }

  colorOf(vertex) {
    return this.colouring.colorOf(vertex);
  }

  /** Where something else has the colours, the communities do without. */
  colorOfCommunity(community) {
    return this.colouring.byCommunity ? community.color : this.neutral;
  }

  nameOf(community) {
    return `${this.noun} ${community.number}`;
  }

  /** Returns whether every listed solution has this edit. */
  isShared(u, v) {
    return this.shared.has(pairKey(u, v));
  }

  colourBy(colouring) {
    this.colouring = colouring;
    this.colourListeners.forEach((listener) => listener());
  }

  onColour(listener) {
    this.colourListeners.push(listener);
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
