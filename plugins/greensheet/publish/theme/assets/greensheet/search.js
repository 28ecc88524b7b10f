// The header's search, and the drop-down that it shares with the comparison page.

import { element, exampleTag, fill, onTyped, standingTag } from "./dom.js";
import { isCurrent } from "./site.js";

const SHOWN = 6;

export function startSearch(form, site) {
  suggest(form, site, async (query) => {
    const [{ products }, finder, other] = await Promise.all([site.index(), site.finder(), site.topics()]);
    const { words } = site;
    const topics = whole(other.finder.find(query, other.topics));
    const result = findProducts(finder, query, products, isCurrent);
    // What has every word, even if it is no product, is of more use than the nearest products.
    const found = topics.length ? whole(result) : result.found;
    const links = found.slice(0, SHOWN).map((product) =>
      element("a", { href: site.page("products", product.id) }, productLabel(product, site)),
    );
    if (found.length && result.leftOut.length) links.unshift(element("p", { role: "status" }, nearestText(result, site)));
    if (found.length > SHOWN) {
      const href = `${form.action}?${new URLSearchParams({ q: query })}`;
      links.push(element("a", { href }, element("b", {}, fill(words.all, { n: found.length }))));
    }
    if (result.past) {
      const href = `${form.action}?${new URLSearchParams({ q: query, standing: "all" })}`;
      links.push(element("a", { href }, element("small", {}, fill(words.past, { n: result.past }))));
    }
    if (result.past && !found.length) links.unshift(element("p", { role: "status" }, words.onlyPast));
    const groups = { product: links, standard: [], indicator: [], guide: [] };
    for (const { kind, title, subtitle, address } of topics) {
      if (groups[kind].length < SHOWN * 2) {
        groups[kind].push(element("a", { href: site.url(address) }, title, element("small", {}, subtitle)));
      }
    }
    // Enter leads to the list of products, which is of no use when only other things match.
    form.onsubmit = (event) => {
      const first = Object.values(groups).flat().find((each) => each.href);
      if (!found.length && first && form.elements.q.value.trim() === query) {
        event.preventDefault();
        first.click();
      }
    };
    return Object.entries(groups).flatMap(([kind, items]) => (items.length ? [element("p", {}, words[kind]), ...items] : []));
  });
}

// Searches the records that are `offered`. `past` counts the others that have every word, and if
// there are any, the nearest products would only hide them.
export function findProducts(finder, query, records, offered) {
  const result = finder.find(query, records.filter(offered));
  const past = whole(finder.find(query, records.filter((record) => !offered(record)))).length;
  return past && result.leftOut.length ? { found: [], leftOut: [], past } : { ...result, past };
}

function whole({ found, leftOut }) {
  return leftOut.length ? [] : found;
}

export function nearestText({ leftOut }, site) {
  return fill(site.words.nearest, { words: leftOut.join(site.language === "zh" ? "、" : ", ") });
}

export function productLabel(product, site) {
  return [
    `${product.name} ${product.model} `,
    product.example && exampleTag(site.words.example),
    !isCurrent(product) && standingTag(product.standing.key, product.standing.shown),
    element("small", {}, `${product.producer.shown} · ${product.year.shown}`),
  ];
}

// Shows what `find(query)` gives in a drop-down under the form's field, as the reader types.
export function suggest(form, site, find) {
  const input = form.querySelector("input");
  const panel = form.querySelector(".gs-found");
  const close = () => { panel.hidden = true; };

  async function update() {
    const query = input.value.trim();
    if (!query) return close();
    const items = await find(query).catch(() => [element("p", { role: "status" }, site.words.failed)]);
    if (query !== input.value.trim()) return;
    panel.replaceChildren(...(items.length ? items : [element("p", { role: "status" }, site.words.none)]));
    panel.hidden = false;
  }

  onTyped(input, update);
  input.addEventListener("focus", update);
  // Safari does not focus a link that is pressed, so the panel would close before the click.
  panel.addEventListener("mousedown", (event) => event.preventDefault());
  panel.addEventListener("click", close);
  form.addEventListener("focusout", (event) => form.contains(event.relatedTarget) || close());
  form.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Escape") {
      input.value = "";
      input.focus();
      close();
    }
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !panel.hidden) {
      event.preventDefault();
      const stops = [input, ...panel.querySelectorAll("a, button")];
      stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
    }
  });
}
