const MAX_NAMES = 12;

/** Tells where the selected vertex belongs, and which of its edges were edited. */
function setUpCard(model) {
  const card = byId("card");

  function edited(title, vertices) {
    const more = vertices.length > MAX_NAMES ? `and ${grouped(vertices.length - MAX_NAMES)} more` : "";
    const names = vertices.slice(0, MAX_NAMES).map((v) => vertexButton(model, v));
    return vertices.length === 0 ? "" : element("p", "", `${title} `, ...names, more);
  }

  model.onSelect(({ vertex }) => {
    card.hidden = vertex === undefined;
    if (card.hidden) {
      return;
    }
    const community = model.communityOf[vertex];
    const close = button("close", () => model.select({}), "×");
    close.setAttribute("aria-label", "Close");
    const facts = `${model.noun} ${community.number} · ${counted(community.size, "vertex", "vertices")}`
      + ` · degree ${grouped(model.degrees[vertex])}`;
    card.replaceChildren(
      close,
      element("h2", "", dot(community), element("bdi", "", model.labels[vertex])),
      element("div", "count", facts),
      edited("Inserted", model.neighbors.inserted[vertex]),
      edited("Deleted", model.neighbors.deleted[vertex]),
      model.isPartial && model.solved ? element("p", "count", "Edits to vertices not shown are left out.") : "",
    );
  });
}
