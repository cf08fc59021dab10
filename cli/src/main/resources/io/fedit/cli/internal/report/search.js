const MAX_MATCHES = 10;

/** Finds vertices by a part of their label, whatever the case and the accents. */
function setUpSearch(model) {
  const input = byId("search");
  const list = byId("matches");
  const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  const keys = model.labels.map(plain);
  let matches = [];
  let active = 0;

  function setOpen(open) {
    list.hidden = !open;
    input.setAttribute("aria-expanded", open);
  }

  function activate(index) {
    active = index;
    matches.forEach((_, i) => list.children[i].setAttribute("aria-selected", i === index));
    input.setAttribute("aria-activedescendant", matches.length > 0 ? `match-${index}` : "");
  }

  function choose(vertex) {
    setOpen(false);
    model.select({ vertex, reveal: true });
  }

  function option(vertex, index) {
    const item = element("li", "", dot(model.colorOf(vertex)), element("bdi", "", model.labels[vertex]));
    item.id = `match-${index}`;
    item.setAttribute("role", "option");
    item.addEventListener("click", () => choose(vertex));
    return item;
  }

  function update() {
    const query = plain(input.value.trim());
    const inexact = (v) => Number(model.labels[v] !== input.value);
    const all = [...keys.keys()]
      .filter((v) => query && keys[v].includes(query))
      .sort((a, b) => inexact(a) - inexact(b) || keys[a].indexOf(query) - keys[b].indexOf(query) || keys[a].length - keys[b].length);
    matches = all.slice(0, MAX_MATCHES);
    list.replaceChildren(...matches.map(option));
    if (all.length === 0) {
      list.append(element("li", "count", model.isPartial ? "No match among the vertices shown" : "No match"));
    } else if (all.length > matches.length) {
      list.append(element("li", "count", `and ${grouped(all.length - matches.length)} more`));
    }
    activate(0);
    setOpen(query !== "");
  }

  input.addEventListener("input", update);
  input.addEventListener("focus", update);
  input.addEventListener("blur", () => setOpen(false));
  // Keeps the focus in the field, so that the list is still there for the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (matches.length > 0 && step) {
      event.preventDefault();
      setOpen(true);
      activate((active + step + matches.length) % matches.length);
    } else if (matches.length > 0 && event.key === "Enter") {
      choose(matches[active]);
    }
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== input) {
      event.preventDefault();
      input.focus();
      input.select();
    } else if (event.key === "Escape") {
      model.select({});
    }
  });
}
