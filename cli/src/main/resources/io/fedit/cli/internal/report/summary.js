const STATUS_TEXTS = {
  optimal: "proved optimal",
  feasible: "best found",
  infeasible: "infeasible",
  unknown: "no solution found",
};
const OUTCOME_TEXTS = {
  infeasible: "It is proved that no solution exists within the given limits. The input is shown unedited.",
  unknown: "The run ended before it found a solution. The input is shown unedited.",
};

function showSummary(data, model) {
  document.title = `${data.title} - fedit report`;
  byId("title").textContent = data.title;
  byId("status").textContent = STATUS_TEXTS[data.status];
  byId("status").className = data.status;
  byId("subtitle").textContent = [
    counted(data.vertices, "vertex", "vertices"),
    counted(data.edges, "edge", "edges"),
    `family ${data.family}`,
    `editor ${data.editor}`,
    ...(data.sweep ? [`${data.sweep.subject} ${data.sweep.steps.find((step) => step.chosen).value}`] : []),
  ].join(" · ");
  for (const [name, value] of figures(data, model)) {
    byId("figures").append(element("div", "", element("dt", "", name), element("dd", "", grouped(value))));
  }
  if (data.status === "feasible") {
    showRange(data);
  }
  showNotice("shared", data.sharedEdits && sharedText(data));
  showNotice("outcome", OUTCOME_TEXTS[data.status] ?? (data.vertices === 0 && "The graph has no vertices."));
  showNotice("excerpt", model.isPartial && excerptText(data, model));
}

function figures(data, model) {
  if (!model.solved) {
    const noneAtAll = data.status === "infeasible" && Number(data.lowerBound) === 0;
    return [["Cost", "–"], ["Lower bound", noneAtAll ? "–" : data.lowerBound]];
  }
  return [
    ["Cost", data.cost],
    ["Lower bound", data.lowerBound],
    ["Gap", data.gap],
    ["Inserted", data.insertions],
    ["Deleted", data.deletions],
    ["Communities", data.network.communityCount],
    ...[["Stability", data.stability?.community], ["ARI", data.ari], ["NMI", data.nmi], ["F-measure", data.fMeasure]]
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([name, value]) => [name, value.toFixed(3)]),
  ];
}

/** A bar as long as the cost, in which the gap is the part above the bound. */
function showRange({ lowerBound, cost }) {
  const proved = element("span", "");
  proved.style.width = `${(100 * lowerBound) / cost}%`;
  byId("range").hidden = false;
  byId("range").append(element("span", "meter", proved), `The least possible cost is between ${grouped(lowerBound)} and ${grouped(cost)}.`);
}

function sharedText({ sharedEdits, solutions, complete }) {
  return `${counted(sharedEdits.length, "edit is", "edits are")} in every listed solution`
    + ` (${grouped(solutions)}${complete ? "" : ", and the list is not complete"}). Click a vertex to see which of its edits are.`;
}

function excerptText(data, model) {
  const { communityCount, maxVertices, maxEdges } = data.network;
  const [one, many] = model.solved ? ["community", "communities"] : ["component", "components"];
  const shown = model.communities.length;
  const cut = model.communities.filter((community) => community.members.length < community.size).length;
  return [
    `A report draws at most ${grouped(maxVertices)} vertices and ${grouped(maxEdges)} edges.`,
    `This one shows ${grouped(model.labels.length)} of ${grouped(data.vertices)} vertices`
      + (shown < communityCount ? `, from the largest ${grouped(shown)} of ${grouped(communityCount)} ${many}.` : "."),
    cut > 0 ? `${counted(cut, one, many)} had to be cut down to the best connected vertices.` : "",
    "The figures above are for the whole graph.",
  ].join(" ");
}

function showNotice(id, text) {
  byId(id).hidden = !text;
  byId(id).textContent = text || "";
}
