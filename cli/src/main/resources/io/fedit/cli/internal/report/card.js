const MAX_NAMES = 12;

/** Tells about the selection: a vertex's place, values and edits, or what a community is made of. */
function setUpCard(model) {
  const card = byId("card");

  function edited(kind, title, vertex) {
    const all = model.neighbors[kind][vertex];
    return [true, false].map((shared) => {
      const vertices = all.filter((v) => model.isShared(vertex, v) === shared);
      const more = vertices.length > MAX_NAMES ? `and ${grouped(vertices.length - MAX_NAMES)} more` : "";
      const names = vertices.slice(0, MAX_NAMES).map((v) => vertexButton(model, v));
      const heading = shared ? `${title} in every listed solution ` : `${title} `;
      return vertices.length === 0 ? "" : element("p", "", heading, ...names, more);
    });
  }

  const fact = (name, value) => element("li", "", element("bdi", "count", name), " ", element("bdi", "", value));

  function aboutVertex(vertex) {
    const community = model.communityOf[vertex];
    const place = `${model.nameOf(community)} · ${counted(community.size, "vertex", "vertices")}`
      + ` · degree ${grouped(model.degrees[vertex])}`;
    const known = model.colourings.filter((colouring) => colouring.textOf?.(vertex) !== undefined);
    return [
      element("h2", "", dot(model.colorOf(vertex)), element("bdi", "", model.labels[vertex])),
      element("div", "count", place),
      element("ul", "", ...known.map((colouring) => fact(colouring.name, colouring.textOf(vertex)))),
      ...edited("inserted", "Inserted", vertex),
      ...edited("deleted", "Deleted", vertex),
      model.isPartial && model.solved ? element("p", "count", "Edits to vertices not shown are left out.") : "",
    ];
  }

  function aboutCommunity(community) {
    const parts = model.colouring.partsOf(community).map(({ text, color, share }) =>
      element("li", "", dot(color), element("bdi", "", text), element("span", "count", ` ${percent(share)}`)));
    return [
      element("h2", "", model.nameOf(community)),
      element("div", "count", `${counted(community.size, "vertex", "vertices")}, by `, element("bdi", "", model.colouring.name)),
      element("ul", "", ...parts),
    ];
  }

  function update() {
    const { vertex, community } = model.selection;
    card.hidden = vertex === undefined && !(community && model.colouring.partsOf);
    if (!card.hidden) {
      const close = button("close", () => model.select({}), "×");
      close.setAttribute("aria-label", "Close");
      card.replaceChildren(close, ...(community ? aboutCommunity(community) : aboutVertex(vertex)));
    }
  }

  model.onSelect(update);
  model.onColour(update);
}
