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

function dot(community) {
  const node = element("span", "dot");
  node.style.background = community.color;
  return node;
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

const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
