// Filters and sorts the list of products. The address holds the whole state.

import { element, exampleTag, fill, onAddressChange, remember, status } from "./dom.js";
import { showSelection } from "./selection.js";
import { matching } from "./site.js";

const PAGE_SIZE = 50;
const FIELDS = ["q", "standard", "verdict", "producer", "year", "route", "sort"];
const TESTS = {
  standard: (product, value) => product.standard === value,
  verdict: (product, value) => product.verdict === value,
  producer: (product, value) => product.producer.id === value,
  year: (product, value) => String(product.year) === value,
  route: (product, value) => product.routes.includes(value),
};

export function startList(form, site, signal) {
  const words = JSON.parse(form.dataset.words);
  const [body, total, paging] = [".gs-list tbody", ".gs-total", ".gs-paging"].map((name) => document.querySelector(name));
  const toggle = form.querySelector(".gs-toggle");
  const collator = new Intl.Collator(site.language, { numeric: true });
  const labels = (name) => new Map([...form.elements[name].options].map((option) => [option.value, option.text]));
  const [standards, verdicts] = [labels("standard"), labels("verdict")];
  const units = new Map([...form.querySelectorAll("[data-unit]")].map((option) => [option.value, option.dataset.unit]));
  const orders = new Map();
  let ready;
  let typing = false;

  // Loaded on first use, so that just looking at the list costs nothing.
  function load() {
    ready ??= site.products().then((products) => {
      const producers = [...new Set(products.map((product) => product.producer))];
      producers.sort((a, b) => collator.compare(a.shown, b.shown));
      for (const { id, shown } of producers) form.elements.producer.append(element("option", { value: id }, shown));
      return products;
    }).catch(() => {
      ready = undefined;
      total.textContent = site.words.failed;
    });
    return ready;
  }

  async function show({ fillForm = false } = {}) {
    const products = await load();
    if (!products || signal.aborted) return;
    const state = new URLSearchParams(location.search);
    if (fillForm) for (const name of FIELDS) form.elements[name].value = state.get(name) ?? "";
    const sort = state.get("sort") ?? "";
    if (!orders.has(sort)) orders.set(sort, sorted(products, sort, collator));
    let found = matching(orders.get(sort), state.get("q") ?? "");
    for (const [name, test] of Object.entries(TESTS)) {
      const value = state.get(name);
      if (value) found = found.filter((product) => test(product, value));
    }
    const last = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
    const page = Math.min(last, Math.max(1, parseInt(state.get("page"), 10) || 1));
    body.replaceChildren(...found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map(row));
    total.textContent = found.length ? fill(words.count, { n: found.length }) : words.none;
    paging.replaceChildren(last > 1 ? pager(state, page, last, words) : "");
    const active = Object.keys(TESTS).filter((name) => state.get(name)).length;
    toggle.textContent = form.getAttribute("aria-label") + (active ? ` (${active})` : "");
    showSelection(site);
  }

  function row(product) {
    const box = element("input", { type: "checkbox", value: product.id, "aria-label": `${words.compare} ${product.name}` });
    return element("tr", {},
      element("td", { class: "gs-pick" }, box),
      element("th", { scope: "row" },
        element("a", { class: "gs-name", href: site.page("products", product.id) }, product.name), " ",
        element("span", { class: "gs-model" }, product.model), " ",
        product.example && exampleTag(words.example),
        element("small", {}, element("a", { href: site.page("producers", product.producer.id) }, product.producer.shown))),
      element("td", { class: "gs-of" }, standards.get(product.standard)),
      element("td", { class: "gs-year" }, product.year),
      element("td", { class: "gs-result" }, status(product.verdict, verdicts.get(product.verdict), "gs-pill")),
      Object.entries(product.impacts).map(([key, shown]) =>
        element("td", { class: "gs-number", "data-label": units.get(key) }, shown ?? element("span", { class: "gs-muted" }, words.noData))),
    );
  }

  form.addEventListener("focusin", load);
  form.addEventListener("pointerover", load, { once: true });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => apply(target));

  function apply(target) {
    const state = new URLSearchParams(location.search);
    state.delete("page");
    if (target.value) state.set(target.name, target.value);
    else state.delete(target.name);
    // A word typed is one step for Back, not one for each letter.
    remember(state, { replace: typing && target.name === "q" });
    typing = target.name === "q";
    show();
  }

  form.addEventListener("reset", () => go(new URLSearchParams()));
  toggle.addEventListener("click", () => toggle.setAttribute("aria-expanded", toggle.getAttribute("aria-expanded") === "false"));
  paging.addEventListener("click", (event) => {
    const link = event.target.closest("a[data-turn]");
    if (!link || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    go(new URLSearchParams(link.search));
    total.tabIndex = -1;
    total.focus({ preventScroll: true });
    scrollTo(0, 0);
  });

  function go(state) {
    typing = false;
    remember(state);
    show({ fillForm: true });
  }

  onAddressChange(() => {
    typing = false;
    if (ready || location.search) show({ fillForm: true });
  }, signal);
  if (location.search) {
    // Until the data has come, the unfiltered rows would look like the answer.
    body.replaceChildren();
    paging.replaceChildren();
    total.textContent = "…";
    show({ fillForm: true });
  } else {
    // On a slow line, a reader can fill in the form before this script arrives.
    FIELDS.map((name) => form.elements[name]).filter((field) => field.value).forEach(apply);
  }
}

function sorted(products, sort, collator) {
  const key = sort.replace(/^-/, "");
  const sign = sort === "" || sort.startsWith("-") ? -1 : 1;
  if (key === "name") {
    const names = [...new Set(products.map((product) => product.name))].sort(collator.compare);
    const ranks = new Map(names.map((name, rank) => [name, rank]));
    return sortedBy(products, (product) => sign * ranks.get(product.name));
  }
  if (products.length && Object.hasOwn(products[0].impacts, key)) {
    // No data is not zero: it comes last in either direction.
    return sortedBy(products, ({ impacts }) => (impacts[key] === null ? Number.MAX_VALUE : sign * parseFloat(impacts[key].replaceAll(",", ""))));
  }
  return sortedBy(products, (product) => sign * Number(product.date.replaceAll("-", "")));
}

function sortedBy(products, rank) {
  return products.map((product) => [rank(product), product]).sort((a, b) => a[0] - b[0]).map((pair) => pair[1]);
}

function pager(state, page, last, words) {
  const link = (number, label, current) => {
    const query = new URLSearchParams(state);
    query.set("page", number);
    return element("a", { href: `?${query}`, "data-turn": true, "aria-current": current && "page" }, label);
  };
  const numbers = [...new Set([1, page - 2, page - 1, page, page + 1, page + 2, last])].filter((n) => n >= 1 && n <= last);
  return element("nav", { class: "gs-pager", "aria-label": words.pages },
    page > 1 && link(page - 1, words.previous, false),
    numbers.flatMap((n, at) => [at > 0 && n > numbers[at - 1] + 1 && element("span", {}, "…"), link(n, n, n === page)]),
    page < last && link(page + 1, words.next, false));
}
