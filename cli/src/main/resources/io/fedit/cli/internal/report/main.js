{
  const data = JSON.parse(byId("data").textContent);
  const model = new Model(data);
  showSummary(data, model);
  if (data.sweep) {
    showSweep(data.sweep);
  } else {
    showTimeline(data.timeline, data.status === "optimal");
  }
  setUpColouring(model);
  new Hierarchy(model);
  setUpViews(model, data.title);
  setUpSearch(model);
  setUpCard(model);
}
