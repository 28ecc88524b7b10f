// Lines products up as groups of rows. Statuses and verdicts come from the data files as they are.

import { fill } from "./dom.js";

export function compare(products, standards, language, words) {
  const say = (text) => text?.[language] ?? "";
  const standardOf = (product) => standards.get(product.standard);
  const used = [...new Set(products.map(standardOf))];
  const row = (name, cellOf, extra = {}) => ({ name, cells: products.map(cellOf), ...extra });
  const absent = { text: words.absent, muted: true };
  const noData = { text: words.noData, muted: true };
  const titles = titlesOf(products, language);

  function judged(result, extra = {}) {
    const tags = ["attested", "advisory", "in_doubt", "not_used", "spare"].filter((key) => result[key]).map((key) => words[key]);
    if (result.samples_beyond && result.status === "pass") tags.push(words.samples);
    return { status: result.status, tags: tags.join(", "), ...extra };
  }

  function measured(result, product) {
    const level = say(standardOf(product).levels[result.level]);
    return judged(result, { figure: result.display, unit: result.unit, limit: result.limit, level });
  }

  function indicatorRows(id) {
    const rules = used.map((standard) => standard.indicators[id]).filter(Boolean);
    const results = products.map((product) => product.indicators[id]);
    const alike = new Set(rules.map((rule) => `${rule.unit} ${rule.basis}`)).size === 1;
    const line = row(say(rules[0].name), (product, at) => (results[at] ? measured(results[at], product) : absent), { note: alike ? "" : words.unlike });
    const figures = results.filter((result) => result?.display);
    const directions = new Set(figures.map((result) => result.better));
    if (alike && directions.size === 1 && figures[0].better) markBest(line.cells, results, figures[0].better, words.best);
    const parts = Object.entries(Object.assign({}, ...rules.map((rule) => rule.parts)))
      .filter(([key]) => results.some((result) => result?.parts?.[key]))
      .map(([key, part]) => row(`${line.name} · ${say(part.name)}`, (product, at) => {
        if (results[at]?.parts?.[key]) return measured(results[at].parts[key], product);
        return standardOf(product).indicators[id]?.parts[key] ? noData : absent;
      }));
    return [line, ...parts];
  }

  // Results share a row only if they have one id, one unit and one functional unit.
  function impactRows() {
    const basisOf = ({ impacts, functional_unit: per }, id) => impacts[id] && `${id} ${impacts[id].unit} ${per.amount} ${per.unit}`;
    const kinds = used.flatMap((standard) => Object.keys(standard.impacts).map((id) => ({ id, standard, basis: basisOf(standard, id) })))
      .filter(({ basis }, at, all) => at === all.findIndex((other) => other.basis === basis));
    return kinds.map(({ id, standard, basis }) => {
      const results = products.map((product) => basisOf(standardOf(product), id) === basis && product.impacts[id]);
      // A result in doubt, or in a unit that does not convert, is not compared.
      const ranges = results.map((result) => (result && !result.in_doubt && !result.declared_as && result.range) || null);
      const isAlone = kinds.filter((other) => other.id === id).length === 1;
      return row(say(standard.impacts[id].name), (product, at) => {
        const result = results[at];
        if (!result) return product.impacts[id] ? { text: words.unlike, muted: true } : absent;
        if (!result.figure) return noData;
        const own = say(result.own_range?.display);
        const { best, lower } = lowerThan(ranges, at);
        const tags = [result.in_doubt && words.in_doubt, own !== say(result.range?.display) && fill(words.own, { figure: own }), lower];
        return { figure: say(result.figure), verified: Boolean(product.verified), best, tags: tags.filter(Boolean).join(" · ") };
      }, {
        note: isAlone ? "" : say(standard.functional_unit.text), chart: rangeChart(ranges),
        isTypical: results.some((result, at) => result?.typical && !products[at].verified),
      });
    });
  }

  // A range is lower only than closed ones that lie wholly above it.
  function lowerThan(ranges, at) {
    const above = products.filter((_, other) => isClosed(ranges[at]) && isClosed(ranges[other]) && ranges[at].high < ranges[other].low);
    if (!above.length) return {};
    if (above.length === products.length - 1) return { best: above.length > 1 ? words.lowest : words.lower };
    return { lower: fill(words.lowerThan, { names: above.map(shortName).join(language === "zh" ? "、" : "; ") }) };
  }

  // A model will do, if no other column has it.
  function shortName(product) {
    const model = say(product.model);
    return model && products.filter((other) => say(other.model) === model).length === 1 ? model : titles.get(product);
  }

  // A fact that the standards word alike has one row, and so has a parameter.
  function detailRows(detailsOf) {
    const details = products.map(detailsOf);
    return [...new Set(details.flat().map(([name]) => name))].map((name) => row(name, (_, at) => {
      const text = details[at].filter(([own]) => own === name).map(([, value]) => value).join("; ");
      return { text: text || "–", muted: !text };
    }));
  }

  function facts(product) {
    return Object.entries(standardOf(product).facts).filter(([id]) => id in product.facts).map(([id, { type, name, unit, options }]) => {
      const value = product.facts[id];
      if (type === "number") return [say(name), `${value} ${unit ?? ""}`.trim()];
      return [say(name), type === "boolean" ? words[value] : [value].flat().map((key) => say(options[key])).join(language === "zh" ? "、" : ", ")];
    });
  }

  // Requirements and alternatives get rows for each standard, since one id means a different rule in each.
  function ownRows(standard, part) {
    return Object.entries(standard[part]).map(([id, rule]) => row(say(rule.name),
      (product) => (standardOf(product) === standard ? judged(product[part][id]) : absent),
      { note: part === "alternatives" ? say(rule.text) : "" }));
  }

  const keys = (part) => [...new Set(used.flatMap((standard) => Object.keys(standard[part])))];
  const groupOf = (id) => used.find((standard) => standard.indicators[id]).indicators[id].group;
  const openDoubts = (product) => product.doubts.filter((doubt) => !doubt.confirmed);
  const rowIf = (test, ...parts) => (products.some(test) ? [row(...parts)] : []);
  const groups = [
    { rows: [
      row(words.verdict, (product) => ({
        status: product.verdict, pill: true, level: say(standardOf(product).levels[product.level]),
        tags: product.confirmed_doubts ? fill(words.confirmed, { n: product.confirmed_doubts }) : "",
      })),
      ...rowIf((product) => product.standing !== "current", words.standing, ({ standing }) => ({ text: words[standing] })),
      row(words.who, ({ assessment }) => ({ text: assessment ? say(assessment.by) : words.selfDeclared })),
      ...rowIf((product) => openDoubts(product).length, words.doubts, (product) => ({ text: openDoubts(product).map(({ message }) => say(message)).join(" ") || "–" })),
      row(words.standard, (product) => ({ text: say(standardOf(product).name) })),
      row(words.producer, (product) => ({ text: say(product.producer.name) })),
      row(words.year, (product) => ({ text: String(product.year) })),
    ] },
    { name: words.impacts, rows: [
      ...rowIf((product) => standardOf(product).functional_unit, words.per, (product) => {
        const per = standardOf(product).functional_unit;
        return per ? { text: say(per.text) } : absent;
      }),
      ...rowIf((product) => Object.values(product.impacts).some(({ figure }) => figure), words.verifier,
        ({ verified }) => (verified ? { text: say(verified.by) } : { text: words.notVerified, muted: true })),
      ...impactRows(),
    ] },
    { name: words.facts, rows: detailRows(facts) },
    { name: words.parameters, rows: detailRows(({ parameters }) => parameters.map(({ name, value }) => [say(name), say(value)])) },
    ...keys("groups").map((group) => ({
      name: say(used.find((standard) => standard.groups[group]).groups[group]),
      rows: keys("indicators").filter((id) => groupOf(id) === group).flatMap(indicatorRows),
    })),
    ...["alternatives", "requirements"].flatMap((part) => used.map((standard) => ({
      name: used.length > 1 ? `${words[part]} · ${say(standard.name)}` : words[part],
      rows: ownRows(standard, part),
    }))),
  ];
  const isIdle = ({ cells }) => cells.every((cell) => cell === absent || (cell.status === "not_applicable" && !cell.tags.includes(words.not_used)));
  return [
    ...groups.map((group) => ({ ...group, rows: group.rows.filter((each) => !isIdle(each)) })),
    { name: words.idle, folded: true, rows: groups.flatMap((group) => group.rows.filter(isIdle)) },
  ].filter((group) => group.rows.length);
}

// Each product's name and model, with as much more as tells it from the others.
export function titlesOf(products, language) {
  const titles = new Map(products.map((product) => [product, `${product.name[language]} ${product.model?.[language] ?? ""}`.trim()]));
  for (const detail of [({ producer }) => producer.name[language], ({ year }) => year, ({ id }) => id]) {
    const unclear = products.filter((product) =>
      products.some((other) => titles.get(other) === titles.get(product) && detail(other) !== detail(product)));
    for (const product of unclear) titles.set(product, `${titles.get(product)} · ${detail(product)}`);
  }
  return titles;
}

export function differs(row) {
  return new Set(row.cells.map((cell) => JSON.stringify(cell))).size > 1;
}

function isClosed(range) {
  return Boolean(range) && range.high !== null;
}

// Places the closed ranges on one scale, as fractions of it. One alone compares with nothing.
function rangeChart(ranges) {
  const closed = ranges.filter(isClosed);
  if (closed.length < 2) return undefined;
  const start = Math.min(0, ...closed.map(({ low }) => low));
  const length = Math.max(0, ...closed.map(({ high }) => high)) - start || 1;
  return {
    bars: ranges.map((range) => isClosed(range) && [(range.low - start) / length, (range.high - start) / length]),
    overlaps: closed.some((a, at) => closed.slice(at + 1).some((b) => a.low <= b.high && b.low <= a.high)),
  };
}

// Marks the cells with the best figure, if they pass. A bound such as <0.01 counts as every value that it
// allows, and nothing is best while a bound, or a figure in doubt, could beat it.
function markBest(cells, results, better, label) {
  const spans = results.map((result) => {
    if (!result?.display || result.status === "not_applicable") return null;
    if (result.in_doubt) return [-Infinity, Infinity];
    const [low, high] = result.range ? [result.range.low ?? -Infinity, result.range.high ?? Infinity] : [result.value, result.value];
    return better === "lower" ? [low, high] : [-high, -low];
  });
  const rivals = spans.filter(Boolean);
  const winners = rivals.filter((span) => rivals.every((other) => other === span || span[1] <= other[0]));
  if (winners.length === rivals.length) return;
  for (const cell of winners.map((span) => cells[spans.indexOf(span)])) if (cell.status === "pass") cell.best = label;
}

export function toLines(groups, titles, words) {
  const heads = titles.flatMap((title) => [title, words.unit, words.limit, words.status]);
  const lines = groups.flatMap((group) => group.rows.map((row) => [
    group.name, [row.name, row.note].filter(Boolean).join(". "),
    ...row.cells.flatMap((cell) => [
      cell.figure?.replace(/(\d),(?=\d)/g, "$1") ?? cell.text, cell.unit, cell.limit,
      [words[cell.status], cell.level, cell.tags].filter(Boolean).join(", "),
    ]),
  ]));
  return [["", words.indicator, ...heads], ...lines];
}
