// The comparison page. It fetches only the products named in its address.

import { compare, differs, titlesOf, toLines } from "./comparison.js";
import { element, exampleTag, fill, onAddressChange, readersDay, remember, standingTag, status, verdictLink, verifiedTag } from "./dom.js";
import { downloadCsv } from "./download.js";
import { nearestText, productLabel, suggest } from "./search.js";
import { select, selected } from "./selection.js";
import { isCurrent } from "./site.js";

const MOST = 20;
// For overrides of compare.html from earlier releases, which lack these words.
const WORDS = {
  products: "Products", facts: "Facts", parameters: "Parameters", true: "Yes", false: "No", lower: "Lower", lowest: "Lowest",
  lowerThan: "Lower than {names}", confirmed: "Doubts answered: {n}", samples: "mean passes, not every sample",
  verified: "verified", verifier: "Footprint verified by", notVerified: "Not verified", own: "own figure: {figure}",
};

export function startCompare(root, site, signal) {
  const words = { ...WORDS, ...JSON.parse(root.dataset.words) };
  const [holder, messages, adder] = [".gs-scroll", ".gs-messages", ".gs-add"].map((name) => root.querySelector(name));
  const [differences, share, csv] = ["differences", "share", "csv"].map((name) => root.querySelector(`[name=${name}]`));
  const title = (product) => titles.get(product);
  const notice = (text) => element("p", { class: "gs-notice" }, text);
  let products = [];
  let titles = new Map();
  let groups = [];

  function asked() {
    const ids = new URLSearchParams(location.search).getAll("p").join(",").split(/[,，]/);
    return [...new Set(ids.map((id) => id.trim()).filter(Boolean))];
  }

  function go(ids) {
    const state = new URLSearchParams(ids.length ? { p: ids.join(",") } : {});
    if (differences.checked) state.set("differences", "1");
    remember(state);
    refresh();
  }

  // Adding or removing a product changes its tick. Other ticks stay, even on someone else's link.
  function change(id, isAdded) {
    const changed = (ids) => [...ids.filter((other) => other !== id), ...(isAdded ? [id] : [])];
    const compared = changed(products.map((product) => product.id));
    select(site, [...new Set([...changed(selected(site)), ...compared])]);
    go(compared);
  }

  async function show() {
    const address = location.search;
    const ids = asked().slice(0, MOST);
    const results = await Promise.all(ids.map((id) => site.load(`api/v1/products/${encodeURIComponent(id)}.json`)));
    // A former id gives the same record.
    const found = [...new Map(results.filter(Boolean).map((product) => [product.id, product])).values()];
    const standardIds = [...new Set(found.map((product) => product.standard))];
    const standards = await Promise.all(standardIds.map((id) => site.load(`api/v1/standards/${encodeURIComponent(id)}.json`)));
    if (address !== location.search) return;

    products = found;
    // The site may not have been built since a record's last day.
    for (const each of products) {
      if (each.standing === "current" && each.valid_until && each.valid_until < readersDay()) each.standing = "expired";
    }
    titles = titlesOf(products, site.language);
    differences.checked = new URLSearchParams(address).has("differences");
    groups = compare(products, new Map(standards.map((each) => [each.id, each])), site.language, words);
    if (differences.checked) {
      groups = groups.map((group) => ({ ...group, rows: group.rows.filter(differs) })).filter((group) => group.rows.length);
    }
    messages.replaceChildren(...[
      ...ids.filter((_, at) => !results[at]).map((id) => fill(words.unknown, { id })),
      asked().length > MOST && fill(words.tooMany, { n: MOST }),
      !products.length && words.empty,
      standards.length > 1 && words.mixed,
      standards.filter((each) => each.functional_unit).length > 1 && words.mixedImpacts,
      products.length && !groups.length && words.same,
    ].filter(Boolean).map(notice));
    holder.hidden = share.hidden = csv.hidden = differences.parentNode.hidden = !products.length;
    holder.replaceChildren(table());
  }

  function refresh() {
    show().catch(() => messages.replaceChildren(notice(site.words.failed)));
  }

  function table() {
    const heads = products.map((product) => {
      const remove = element("button", { type: "button", class: "gs-remove", "aria-label": `${words.remove} ${title(product)}` }, words.remove);
      remove.addEventListener("click", () => change(product.id, false));
      return element("th", { scope: "col" },
        element("a", { href: site.page("products", product.id) }, title(product)), " ",
        product.example && exampleTag(words.example), " ",
        product.standing !== "current" && standingTag(product.standing, words[product.standing]), " ", remove);
    });
    return element("table", { class: `gs-matrix ${products.length <= 3 ? "gs-few" : ""}`, style: `--columns:${products.length}` },
      element("thead", {}, element("tr", {}, element("th", { scope: "col" }, words.products), heads)),
      groups.map(section));
  }

  function section({ name, rows, folded }) {
    const lines = rows.flatMap((row) => [element("tr", { hidden: Boolean(folded) },
      element("th", { scope: "row" }, row.name, row.note && element("small", {}, row.note)), row.cells.map(cell)), ...(row.chart ? [chart(row)] : [])]);
    const opener = folded && element("button", { type: "button", class: "gs-unfold", "aria-expanded": "false" }, `${name} (${rows.length})`);
    if (opener) {
      opener.addEventListener("click", () => {
        for (const line of lines) line.hidden = !line.hidden;
        opener.setAttribute("aria-expanded", !lines[0].hidden);
      });
    }
    const heading = element("th", { scope: "rowgroup", colspan: products.length + 1 }, element("span", {}, opener || name));
    return element("tbody", {}, name && element("tr", { class: "gs-group" }, heading), lines);
  }

  // The row above has the figures, so the chart is left out for screen readers.
  function chart({ cells, isTypical, chart: { bars, overlaps } }) {
    const lines = bars.flatMap((bar, at) => (bar ? [
      element("small", {}, `${title(products[at])} · `, element("b", {}, cells[at].figure)),
      element("span", { class: "gs-track" }, element("span", { class: "gs-amount", style: `--low:${bar[0]};--high:${bar[1]}` })),
    ] : []));
    return element("tr", { class: "gs-ranges" }, element("td", { colspan: products.length + 1 },
      element("div", { "aria-hidden": "true" }, lines), overlaps && element("small", {}, words.overlap), isTypical && element("small", {}, words.typical)));
  }

  function cell({ text, muted, figure, unit, limit, best, verified, tags, pill, level, status: key }) {
    const measured = (value) => `${value} ${words.units?.[unit] ?? ""}`;
    return element("td", { class: muted && "gs-muted" }, text,
      figure && element("div", {}, element("b", {}, measured(figure)), " ", verified ? [verifiedTag(words.verified), " "] : [], best && element("span", { class: "gs-tag gs-best" }, best)),
      key && (pill ? verdictLink(key, words[key], site) : status(key, words[key])), " ",
      level && element("span", { class: "gs-level" }, level),
      limit && element("small", {}, `${words.limit} ${measured(limit)}`),
      tags && element("small", {}, tags));
  }

  suggest(adder, site, async (query) => {
    const [index, finder] = await Promise.all([site.index(), site.finder()]);
    const result = finder.find(query, index.products);
    const compared = asked();
    const others = result.found.filter(({ id }) => !compared.includes(id)).sort((a, b) => isCurrent(b) - isCurrent(a));
    const buttons = others.slice(0, 8).map((product) => {
      const button = element("button", { type: "button" }, productLabel(product, site));
      button.addEventListener("click", () => {
        adder.reset();
        change(product.id, true);
      });
      return button;
    });
    return buttons.length && result.leftOut.length ? [element("p", { role: "status" }, nearestText(result, site)), ...buttons] : buttons;
  });
  adder.addEventListener("submit", (event) => {
    event.preventDefault();
    adder.querySelector(".gs-found:not([hidden]) button")?.click();
  });
  differences.addEventListener("change", () => go(asked()));
  share.addEventListener("click", async () => {
    // The clipboard is closed to pages on plain http, and then the link is only shown.
    const copied = await navigator.clipboard?.writeText(location.href).then(() => true, () => false);
    messages.querySelector(".gs-shared")?.remove();
    messages.prepend(element("p", { class: "gs-notice gs-shared" }, copied && `${words.copied} · `, location.href));
  });
  csv.addEventListener("click", () => {
    const heads = products.map((product) => title(product) + (product.example ? ` (${words.example})` : ""));
    downloadCsv("comparison.csv", toLines(groups, heads, words));
  });
  onAddressChange(refresh, signal);
  // The header's link names no products, and so means the ticked ones.
  if (!asked().length && selected(site).length) remember(new URLSearchParams({ p: selected(site).join(",") }), { replace: true });
  refresh();
}
