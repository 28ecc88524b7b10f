// The site's addresses and data files. The header's search form says where they are.

import { Finder } from "./matching.js";

const ASSETS = "assets/greensheet/";
const TOPIC_FIELDS = [
  { weight: 4, text: ({ title }) => title },
  { weight: 1, text: ({ subtitle, words }) => `${subtitle}\n${words}` },
];

export class Site {
  constructor(form) {
    this.root = new URL(form.dataset.root, location.href);
    this.language = form.dataset.language;
    this.prefix = form.dataset.prefix;
    this.ending = form.dataset.ending;
    this.words = JSON.parse(form.dataset.words);
    this.loaded = new Map();
  }

  url(path) {
    return new URL(path, this.root).href;
  }

  page(folder, id) {
    return this.url(`${this.prefix}${folder}/${encodeURIComponent(id)}${this.ending}`);
  }

  // Fetches a JSON file once for this page, and gives null when there is no such file. The browser
  // must ask the host whether its copy is current: the site may have been deployed since.
  // A failed request is not kept, so it can be tried again.
  load(path, prepare = (data) => data) {
    if (!this.loaded.has(path)) {
      const request = fetch(this.url(path), { cache: "no-cache" }).then(async (response) => {
        if (response.status === 404) return null;
        if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
        return prepare(await response.json());
      });
      request.catch(() => this.loaded.delete(path));
      this.loaded.set(path, request);
    }
    return this.loaded.get(path);
  }

  // The products, the impacts' columns and the standards. It also brings the rest of `words`.
  async index() {
    const index = await this.load(`${ASSETS}products-${this.language}.json`, unpackIndex);
    this.words = { ...index.words, ...this.words };
    return index;
  }

  // What searches the products. A list that is only filtered or sorted does not wait for it.
  async finder() {
    const [index, characters] = await Promise.all([this.index(), this.characters()]);
    return (index.finder ??= new Finder(index.products, productFields(index), characters));
  }

  characters() {
    return this.load(`${ASSETS}opencc/traditional.json`);
  }

  explanation() {
    return this.url(`${this.prefix}how-verdicts-work/${this.ending === "/" ? "" : "index.html"}`);
  }

  topics() {
    return this.load(`${ASSETS}topics-${this.language}.json`, async (rows) => {
      const topics = rows.map(([kind, title, subtitle, address, words]) => ({ kind, title, subtitle, address, words }));
      return { topics, finder: new Finder(topics, TOPIC_FIELDS, await this.characters()) };
    });
  }
}

// What finds a product, in either language.
function productFields({ standards }) {
  const synonyms = ({ standard }) => standards[standard.key].words;
  // A standard's number is often typed with no slash.
  const titles = new Map(Object.entries(standards).map(([key, { name, number }]) =>
    [key, [...name, number, number.replace("/", "")].join("\n")]));
  return [
    { weight: 10, text: ({ texts }) => texts.model, synonyms },
    { weight: 8, text: ({ texts }) => texts.name, synonyms },
    { weight: 3, text: ({ texts }) => texts.facts, synonyms },
    { weight: 3, text: ({ producer }) => producer.text },
    { weight: 2, text: ({ id, texts }) => `${id}\n${texts.other}` },
    { weight: 2, text: ({ texts }) => texts.assessor },
    { weight: 1, text: ({ standard }) => titles.get(standard.key) },
  ];
}

// Turns the columns that search/index.py writes into one object for each product.
function unpackIndex(index) {
  const shown = (versions) => versions[index.language] ?? versions[0] ?? "";
  const text = (versions) => ({ shown: shown(versions), text: versions.join("\n") });
  const column = ({ values, at }, prepare = (value) => value) => {
    const prepared = values.map(prepare);
    return at?.map((position) => prepared[position]) ?? prepared;
  };
  const own = (name, prepare) => column(index.columns[name], prepare);
  const [names, models, assessors, verifiers] = ["name", "model", "assessor", "verifier"].map((name) => own(name, text));
  const [dates, examples, confirmed, ended, others] = ["date", "example", "confirmed", "ended", "text"].map((name) => own(name));
  const producers = own("producer", ([id, code, ...name]) => ({ id, code: code ?? "", shown: shown(name), text: [...name, code].join("\n") }));
  const facts = own("facts", ([key, ...given]) => ({ values: new Map(given), text: factText(index.standards[key], given) }));
  const options = Object.entries(index.filters).map(([name, filter]) =>
    [name, column(filter, (keys) => ({ keys, key: keys[0], shown: index.options[name][keys[0]] }))]);
  const products = index.id.map((id, n) => {
    const product = {
      id, name: names[n].shown, model: models[n].shown, producer: producers[n], assessor: assessors[n].shown,
      verifier: verifiers[n].shown, date: dates[n], example: examples[n], confirmed: confirmed[n], ended: ended[n],
      facts: facts[n].values, impacts: {},
      texts: { name: names[n].text, model: models[n].text, facts: facts[n].text, assessor: assessors[n].text, other: others[n] },
    };
    for (const [name, values] of options) product[name] = values[n];
    return product;
  });
  for (const [key, { order, figures, own: owns, marks }] of Object.entries(index.impacts)) {
    column(marks).forEach(([unit, inDoubt], at) => { products[order[at]].impacts[key] = { figure: figures[at], own: owns[at], unit, inDoubt }; });
  }
  const { impacts, standards, words, headings, labels } = index;
  return { products, shown, impacts, standards, words, headings, labels, options: index.options };
}

// The names of what is true of a product. An option "other" only says what the product is not.
function factText(standard, given) {
  return given.flatMap(([id, value]) => {
    const { name, options } = standard.facts[id];
    const chosen = options.filter(([key]) => key !== "other" && [value].flat().includes(key));
    return value === true ? name : chosen.flatMap(([, names]) => names);
  }).join("\n");
}

export function isCurrent(product) {
  return product.standing.key === "current";
}
