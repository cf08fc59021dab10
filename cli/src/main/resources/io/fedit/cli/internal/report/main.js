{
  const data = JSON.parse(byId("data").textContent);
  const model = new Model(data);
  showSummary(data, model);
  showChart(data.timeline);
  new Hierarchy(model);
  new Stage(model);
  setUpSearch(model);
  setUpCard(model);
}
