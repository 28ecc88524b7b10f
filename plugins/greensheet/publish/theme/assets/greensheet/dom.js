// Helpers for elements and the page's address. Elements are built from nodes, never from HTML, so
// a record's text stays text.

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat().filter((child) => child || child === 0));
  return node;
}

// Puts values into a translated text's {placeholders}.
export function fill(template, values) {
  return template.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function status(key, label) {
  return element("span", { class: `gs-status gs-${key}` }, label);
}

export function verdictLink(key, label, site) {
  return element("a", { class: `gs-status gs-pill gs-${key}`, href: site.explanation() }, label);
}

export function exampleTag(label) {
  return element("span", { class: "gs-tag gs-example" }, label);
}

export function verifiedTag(label) {
  return element("span", { class: "gs-tag gs-verified" }, label);
}

export function standingTag(key, label) {
  return element("span", { class: `gs-standing gs-${key}` }, label);
}

// Today, as the data files write a date.
export function readersDay() {
  const now = new Date();
  const parts = [now.getFullYear(), now.getMonth() + 1, now.getDate()];
  return parts.map((part) => String(part).padStart(2, "0")).join("-");
}

// Keeps the page's state in its address, and in that of the language switch.
export function remember(parameters, { replace = false } = {}) {
  const query = parameters.toString().replaceAll("%2C", ",");
  const search = query && `?${query}`;
  if (search !== location.search) {
    history[replace ? "replaceState" : "pushState"](null, "", location.pathname + search);
  }
  carryAddress();
}

// Gives the language switch this page's query string and fragment.
export function carryAddress() {
  for (const link of document.querySelectorAll(".gs-language")) {
    link.search = location.search;
    link.hash = location.hash;
  }
}

// Calls the handler on Back, Forward, and a link to the same page under Material's instant navigation.
export function onAddressChange(handler, signal) {
  const page = location.pathname;
  const changed = () => setTimeout(() => location.pathname === page && !signal.aborted && handler());
  addEventListener("popstate", changed, { signal });
  const subscription = window.location$?.subscribe(changed);
  signal.addEventListener("abort", () => subscription?.unsubscribe());
}

// Keeps the scroll position with the page's entry in the history, as Material's instant navigation does.
// The browser cannot return to it by itself where a script has yet to write the page.
export function keepPlace(signal) {
  const keep = () => history.replaceState({ x: scrollX, y: scrollY }, "");
  addEventListener("click", keep, { signal, capture: true });
  addEventListener("scrollend", keep, { signal });
}

// Calls the handler on input, but not while an input method is still composing a word.
export function onTyped(target, handler) {
  target.addEventListener("input", (event) => event.isComposing || handler(event));
  target.addEventListener("compositionend", handler);
}
