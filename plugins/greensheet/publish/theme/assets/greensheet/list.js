// Filters and sorts the list of products. The address holds the whole state.

import { element, exampleTag, fill, keepPlace, onAddressChange, onTyped, remember, standingTag, verdictLink, verifiedTag } from "./dom.js";
import { downloadCsv, productLines } from "./download.js";
import { factTest, isFactParameter } from "./facts.js";
import { activeFilters, showFields } from "./filter-fields.js";
import { findProducts, nearestText } from "./search.js";
import { showSelection } from "./selection.js";
import { isCurrent } from "./site.js";

const PAGE_SIZE = 50;
const SCREENFUL = 12; // rows

export function startList(form, site, signal) {
  const words = JSON.parse(form.getAttribute("data-words")); // the field `dataset` hides form.dataset
  const [body, total, paging] = [".gs-list tbody", ".gs-total", ".gs-paging"].map((name) => document.querySelector(name));
  const toggle = form.querySelector(".gs-toggle");
  const collator = new Intl.Collator(site.language, { numeric: true });
  const head = document.querySelector(".gs-list thead tr");
  const note = element("p", { class: "gs-notice gs-search-note", role: "status", hidden: true });
  const unsorted = form.elements.sort.options[0];
  const newestFirst = unsorted.text;
  const orders = new Map();
  let ready;
  let rest = []; // the rows that wait for the next frame
  let typing = false;

  body.closest("table").before(note);

  // Loads the index on first use, so that just looking at the list costs nothing.
  function load() {
    ready ??= site.index().then((index) => {
      const producers = [...new Map(index.products.map(({ producer }) => [producer.id, producer])).values()];
      producers.sort((a, b) => collator.compare(a.shown, b.shown));
      for (const { id, shown } of producers) form.elements.producer.append(element("option", { value: id }, shown));
      return index;
    }).catch(() => {
      ready = undefined;
      failed();
    });
    return ready;
  }

  function failed() {
    total.textContent = site.words.failed;
  }

  // Gives all the products that the address selects, of which it shows one page.
  async function show({ fillForm = false, first = PAGE_SIZE } = {}) {
    const address = location.search;
    const state = new URLSearchParams(address);
    const [query, sort] = [state.get("q")?.trim(), state.get("sort") ?? ""];
    const [index, finder] = await Promise.all([load(), query && site.finder().catch(failed)]);
    if (!index || (query && !finder) || signal.aborted) return;
    if (address !== location.search) return fillForm && show({ fillForm });
    showFields(form, state, index, fillForm);
    if (!orders.has(sort)) orders.set(sort, sorted(index, sort, collator));
    const active = activeFilters(state);
    const records = active.reduce((kept, [name, value]) => kept.filter(having(name, value)), orders.get(sort).products);
    const offered = state.get("standing") ? () => true : isCurrent;
    const result = query ? findProducts(finder, query, records, offered) : { found: records.filter(offered), leftOut: [] };
    // The best matches come first, unless the reader has chosen an order.
    const found = query && sort ? inOrderOf(records, result.found) : result.found;
    unsorted.text = query ? site.words.best : newestFirst;
    showNote(result, state);
    const last = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
    const page = Math.min(last, Math.max(1, parseInt(state.get("page"), 10) || 1));
    const columns = Object.entries(index.impacts).filter(([key, { leads }]) => leads || state.get("impacts") || key === sort.replace(/^-/, ""));
    head.replaceChildren(...head.querySelectorAll(":scope > :not(.gs-number)"), ...columns.map(([, { name }]) => element("th", { scope: "col", class: "gs-number" }, name)));
    const shown = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    const { ranked } = orders.get(sort);
    showRows(shown, columns, first, ranked && shown.find((product) => !ranked.has(product)));
    total.textContent = found.length || result.past ? fill(words.count, { n: found.length }) : words.none;
    paging.replaceChildren(last > 1 ? pager(state, page, last, words) : "");
    toggle.textContent = form.getAttribute("aria-label") + (active.length ? ` (${active.length})` : "");
    return found;
  }

  // Shows what the address says, at the place where the reader left it.
  async function restore() {
    const place = history.state;
    await show({ fillForm: true });
    if (place?.y && !signal.aborted) scrollTo(place.x, place.y);
  }

  // Says which words were left out, or that only past records match.
  function showNote(result, state) {
    const withPast = new URLSearchParams([...state, ["standing", "all"]].filter(([, value]) => value));
    const link = element("a", { href: `?${withPast}` }, fill(site.words.past, { n: result.past }));
    const onlyPast = result.past && !result.found.length ? [site.words.onlyPast, " ", link] : [];
    note.replaceChildren(...(result.leftOut.length ? [nearestText(result, site)] : onlyPast));
    note.hidden = !note.hasChildNodes();
  }

  // Laying out rows is most of a filter's time, so those below the screen follow a frame later.
  function showRows(products, columns, first, firstUnranked) {
    const divider = element("tr", { class: "gs-divider" }, element("td", { colspan: head.cells.length }, site.words.unranked));
    const rows = (some) => some.flatMap((product) => [...(product === firstUnranked ? [divider] : []), row(product, columns)]);
    const later = rest = products.slice(first);
    body.replaceChildren(...rows(products.slice(0, first)));
    body.ariaBusy = later.length > 0;
    showSelection(site);
    if (later.length) requestAnimationFrame(() => setTimeout(() => {
      if (later !== rest) return;
      body.append(...rows(later));
      body.ariaBusy = false;
      showSelection(site);
    }));
  }

  function row(product, columns) {
    const box = element("input", { type: "checkbox", value: product.id, "aria-label": `${words.compare} ${product.name}` });
    return element("tr", {},
      element("td", { class: "gs-pick" }, box),
      element("th", { scope: "row" },
        element("a", { class: "gs-name", href: site.page("products", product.id) }, product.name), " ",
        element("span", { class: "gs-model" }, product.model), " ",
        product.example && exampleTag(words.example),
        element("small", {}, element("a", { href: site.page("producers", product.producer.id) }, product.producer.shown))),
      element("td", { class: "gs-of" }, product.standard.shown,
        product.ended && [" ", element("span", { class: "gs-tag" }, site.words.ended)]),
      element("td", { class: "gs-year" }, product.year.shown),
      element("td", { class: "gs-result" },
        !isCurrent(product) && standingTag(product.standing.key, product.standing.shown), " ",
        verdictLink(product.verdict.key, product.verdict.shown, site), " ",
        product.level.key && element("span", { class: "gs-level" }, product.level.shown), " ",
        element("small", {}, product.assessor || product.assessment.shown), " ",
        product.confirmed > 0 && element("span", { class: "gs-tag gs-answered" }, fill(site.words.confirmed, { n: product.confirmed }))),
      columns.map(([key, { name, standards }]) => (standards.includes(product.standard.key)
        ? element("td", { class: "gs-number", "data-label": name }, shownImpact(product.impacts[key], product)) : element("td"))),
    );
  }

  function shownImpact(impact, { verifier }) {
    if (!impact) return element("span", { class: "gs-muted" }, words.noData);
    const tag = impact.inDoubt && element("span", { class: "gs-tag gs-doubted" }, words.inDoubt);
    const own = impact.own && element("small", { class: "gs-own" }, fill(site.words.own, { figure: impact.own }));
    return [tag, " ", verifier && verifiedTag(site.words.verified), " ", element("b", {}, impact.figure), " ", element("small", {}, impact.unit), " ", own];
  }

  form.addEventListener("focusin", load);
  form.addEventListener("pointerover", load, { once: true });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.elements.q.addEventListener("focus", () => site.finder().catch(failed));
  onTyped(form, ({ target }) => apply(target));

  function apply(target) {
    const state = new URLSearchParams(location.search);
    state.delete("page");
    if (target.name === "standard") for (const name of [...state.keys()].filter(isFactParameter)) state.delete(name);
    if (valueOf(target)) state.set(target.name, target.value);
    else state.delete(target.name);
    // A word typed is one step for Back, not one for each letter.
    remember(state, { replace: typing === target });
    typing = ["search", "number"].includes(target.type) && target;
    show({ first: SCREENFUL });
  }

  document.querySelector(".gs-list-head [name=csv]")?.addEventListener("click", async () => {
    const found = await show();
    if (found) downloadCsv("products.csv", productLines(found, await ready, site));
  });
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
    if (ready || location.search) restore();
  }, signal);
  // A browser may empty the fields of a page that it has kept for Back.
  addEventListener("pageshow", ({ persisted }) => persisted && ready && show({ fillForm: true }), { signal });
  keepPlace(signal);
  if (location.search) {
    // Until the data has come, the unfiltered rows would look like the answer.
    body.replaceChildren();
    paging.replaceChildren();
    total.textContent = "…";
    restore();
  } else {
    // On a slow line, a reader can fill in the form before this script arrives.
    [...form.querySelectorAll("[name]")].filter(valueOf).forEach(apply);
  }
}

function valueOf(field) {
  return field.type === "checkbox" && !field.checked ? "" : field.value;
}

function having(name, value) {
  if (isFactParameter(name)) return factTest(name, value);
  if (name === "producer") return (product) => product.producer.id === value;
  if (name === "verified") return (product) => product.verifier;
  if (name === "standing" && value === "all") return () => true;
  return (product) => product[name].keys.includes(value);
}

// The products in order. For an impact, `ranked` holds those that have a rank.
function sorted({ products, impacts }, sort, collator) {
  const key = sort.replace(/^-/, "");
  const sign = sort === "" || sort.startsWith("-") ? -1 : 1;
  if (key === "name") {
    const names = [...new Set(products.map((product) => product.name))].sort(collator.compare);
    const ranks = new Map(names.map((name, rank) => [name, rank]));
    return { products: sortedBy(products, (product) => sign * ranks.get(product.name)) };
  }
  if (Object.hasOwn(impacts, key)) {
    // In either direction, figures with no rank come last, and after them products with no figure.
    const order = impacts[key].order.map((position) => products[position]);
    const ranked = order.splice(0, impacts[key].ranked);
    const blank = products.filter((product) => !product.impacts[key]);
    return { products: [...(sign < 0 ? ranked.reverse() : ranked), ...order, ...blank], ranked: new Set(ranked) };
  }
  return { products: sortedBy(products, (product) => sign * Number(product.date.replaceAll("-", ""))) };
}

function inOrderOf(products, some) {
  const kept = new Set(some);
  return products.filter((product) => kept.has(product));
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
