// Text enters the page only through append and textContent, so labels can never be markup.

const byId = (id) => document.getElementById(id);

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function button(className, onClick, ...children) {
  const node = element("button", className, ...children);
  node.addEventListener("click", onClick);
  return node;
}

/** Appends an SVG element. The namespace is taken from the page, which names no address. */
function svgChild(parent, tag, attributes, text = "") {
  const node = document.createElementNS(byId("chart").namespaceURI, tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  // XML has no way to write control characters.
  node.textContent = text.replace(/[\0-\x1f\ufffe\uffff]/g, " ");
  parent?.append(node);
  return node;
}

function dot(color) {
  const node = element("span", "dot");
  node.style.background = color;
  return node;
}

/** Returns a colour of the style sheet, in the light or dark theme that is in force. */
function screenTheme(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** A saved picture is for paper, whatever the theme. */
function paperTheme(name) {
  return screenTheme(`light-${name}`);
}

function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

function vertexButton(model, vertex) {
  return button("vertex", () => model.select({ vertex, reveal: true }), element("bdi", "", model.labels[vertex]));
}

/** Groups the digits of a number or a decimal text, and rounds nothing. */
function grouped(value) {
  return String(value).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

function counted(count, one, many) {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

const percent = (share) => `${Math.round(100 * share)}%`;

const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
