// From firm to loose: blue through sand to red, which colour-blind readers can tell apart too.
const STABILITY_BANDS = [
  { from: 0.9, text: "0.9 to 1", color: "#2563c9" },
  { from: 0.7, text: "0.7 to 0.9", color: "#74b3e8" },
  { from: 0.5, text: "0.5 to 0.7", color: "#e3c45f" },
  { from: 0.3, text: "0.3 to 0.5", color: "#ef8a3a" },
  { from: 0, text: "below 0.3", color: "#cf2f3a" },
];
const UNKNOWN_VALUE = -1;

/**
 * Lists the ways to colour vertices. Each has a name, colorOf(vertex) and a key. Where it has
 * partsOf(community), that gives the commonest values of the whole community.
 */
function colourings(network, communityOf) {
  const { stability } = network;
  return [
    { name: "community", byCommunity: true, colorOf: (v) => communityOf[v].color, key: [] },
    ...network.attributes.map((attribute) => attributeColouring(attribute, network)),
    ...(stability ? [stabilityColouring("stability of community", stability.community)] : []),
    ...(stability?.ancestors ? [stabilityColouring("stability of ancestors", stability.ancestors)] : []),
  ];
}

function attributeColouring(attribute, { palette, neutral }) {
  const entry = (value) => ({
    text: value === UNKNOWN_VALUE ? "unknown" : attribute.texts[value],
    color: palette[value] ?? neutral,
  });
  const key = palette.slice(0, attribute.count).map((_, value) => entry(value));
  const rest = [
    attribute.count > key.length && counted(attribute.count - key.length, "rarer value", "rarer values"),
    attribute.values.includes(UNKNOWN_VALUE) && "unknown",
  ].filter(Boolean);
  return {
    name: attribute.name,
    colorOf: (v) => palette[attribute.values[v]] ?? neutral,
    textOf: (v) => attribute.texts[attribute.values[v]],
    partsOf: ({ rank, size }) => attribute.parts[rank].map(([value, count]) => ({ ...entry(value), share: count / size })),
    key: rest.length > 0 ? [...key, { text: rest.join(", or "), color: neutral }] : key,
  };
}

function stabilityColouring(name, values) {
  return {
    name,
    colorOf: (v) => STABILITY_BANDS.find((band) => values[v] >= band.from).color,
    textOf: (v) => values[v].toFixed(2),
    key: STABILITY_BANDS,
  };
}

function setUpColouring(model) {
  const choice = byId("colour-by");
  const key = byId("colour-key");
  const showKey = () => {
    key.hidden = model.colouring.key.length === 0;
    key.replaceChildren(...model.colouring.key.map(({ text, color }) =>
      element("li", "", dot(color), element("bdi", "", shortened(text, 40)))));
  };
  byId("colouring").hidden = model.colourings.length === 1;
  choice.append(...model.colourings.map(({ name }) => element("option", "", name)));
  choice.selectedIndex = model.colourings.indexOf(model.colouring);
  choice.addEventListener("change", () => model.colourBy(model.colourings[choice.selectedIndex]));
  model.onColour(showKey);
  showKey();
}
