// The chosen standard's facts as filters. The address has `fact.ID`, or for a number `min.ID` and `max.ID`.

import { element } from "./dom.js";

const PARAMETER = /^(fact|min|max)\.(.+)/;

export function isFactParameter(name) {
  return PARAMETER.test(name);
}

// One labelled field for each fact that the standard's products give, with the options that they have.
export function factFields(standard, { products, standards, shown, words }) {
  const given = [...new Set(products.filter((product) => product.standard.key === standard).map((product) => product.facts))];
  return Object.entries(standards[standard]?.facts ?? {}).flatMap(([id, { type, name, unit, options }]) => {
    const used = new Set(given.flatMap((facts) => facts.get(id) ?? []).map(String));
    if (!used.size) return [];
    if (type === "number") {
      const label = shown(name) + (unit && ` (${unit})`);
      const ends = ["min", "max"].map((end) =>
        element("input", { type: "number", step: "any", name: `${end}.${id}`, placeholder: words[end], "aria-label": `${label} ${words[end]}` }));
      return element("label", {}, label, element("span", { class: "gs-ends" }, ends));
    }
    const choices = type === "boolean" ? ["true", "false"].map((key) => [key, [words[key]]]) : options.filter(([key]) => used.has(key));
    return element("label", {}, shown(name), element("select", { name: `fact.${id}` },
      element("option", { value: "" }, words.any), choices.map(([value, names]) => element("option", { value }, shown(names)))));
  });
}

// What a fact's parameter is called, by the first standard that has the fact.
export function factName(parameter, { standards, shown, words }) {
  const [, kind, id] = parameter.match(PARAMETER);
  const name = Object.values(standards).find(({ facts }) => Object.hasOwn(facts, id))?.facts[id].name;
  return `${name ? shown(name) : id} ${words[kind] ?? ""}`.trim();
}

// A product that does not give the fact passes no test of it.
export function factTest(parameter, wanted) {
  const [, kind, id] = parameter.match(PARAMETER);
  const test = {
    fact: (value) => (Array.isArray(value) ? value.includes(wanted) : String(value) === wanted),
    min: (value) => value >= Number(wanted),
    max: (value) => value <= Number(wanted),
  }[kind];
  return ({ facts }) => facts.has(id) && test(facts.get(id));
}
