// Lines products up as groups of rows. Statuses and verdicts come from the data files as they are.

export function compare(products, standards, language, words) {
  const say = (text) => text?.[language] ?? "";
  const standardOf = (product) => standards.get(product.standard);
  const used = [...new Set(products.map(standardOf))];
  const row = (name, cellOf, extra = {}) => ({ name, cells: products.map(cellOf), ...extra });
  const absent = { text: words.absent, muted: true };

  function judged(result, extra = {}) {
    const tags = [result.attested && words.attested, result.advisory && words.advisory].filter(Boolean);
    return { status: result.status, tags: tags.join(", "), ...extra };
  }

  function indicatorRow(id) {
    const rules = used.map((standard) => standard.indicators[id]).filter(Boolean);
    const results = products.map((product) => product.indicators[id]);
    const alike = new Set(rules.map((rule) => `${rule.unit} ${rule.basis}`)).size === 1;
    const line = row(say(rules[0].name), ({ indicators: { [id]: result } }) =>
      (result ? judged(result, { figure: result.display, unit: result.unit, limit: result.limit }) : absent),
    { note: alike ? "" : words.unlike });
    const figures = results.filter((result) => result?.display);
    const directions = new Set(figures.map((result) => result.better));
    if (alike && directions.size === 1 && figures[0].better) markBest(line.cells, results, figures[0].better);
    return line;
  }

  function impactRow(id) {
    const first = used.find((standard) => standard.impacts[id]).impacts[id];
    const results = products.map((product) => product.impacts[id]);
    const bases = used.filter((standard) => standard.impacts[id]).map(({ impacts, functional_unit: per }) => `${impacts[id].unit} ${per.amount} ${per.unit}`);
    const alike = new Set(bases).size === 1;
    const largest = Math.max(...results.map((result) => Math.abs(result?.total ?? 0))) || 1;
    // No best is marked: a lower total may only mean that less was counted.
    return row(say(first.name), ({ impacts: { [id]: result } }) => {
      if (!result) return absent;
      if (result.total === null) return { text: words.noData, muted: true };
      const bar = alike ? Math.abs(result.total) / largest : undefined;
      return { figure: result.display, unit: result.unit, bar, tags: result.inputs_not_covered ? words.partial : "" };
    }, { note: alike ? "" : words.unlike });
  }

  const keys = (part) => [...new Set(used.flatMap((standard) => Object.keys(standard[part])))];
  const groupOf = (id) => used.find((standard) => standard.indicators[id]).indicators[id].group;
  const applies = (id) => products.some((product) => (product.indicators[id]?.status ?? "not_applicable") !== "not_applicable");
  const groups = [
    { rows: [
      row(words.verdict, (product) => ({ status: product.verdict, pill: true })),
      row(words.standard, (product) => ({ text: say(standardOf(product).name) })),
      row(words.producer, (product) => ({ text: say(product.producer.name) })),
      row(words.year, (product) => ({ text: String(product.year) })),
    ] },
    { name: words.impacts, rows: [
      row(words.per, (product) => ({ text: say(standardOf(product).functional_unit.text) })),
      ...keys("impacts").map(impactRow),
    ] },
    ...keys("groups").map((group) => ({
      name: say(used.find((standard) => standard.groups[group]).groups[group]),
      rows: keys("indicators").filter((id) => groupOf(id) === group && applies(id)).map(indicatorRow),
    })),
    // The same letter is a different requirement in each standard.
    ...used.map((standard) => ({
      name: used.length > 1 ? `${words.requirements} · ${say(standard.name)}` : words.requirements,
      rows: Object.entries(standard.requirements).map(([id, rule]) =>
        row(say(rule.name), (product) => (standardOf(product) === standard ? judged(product.requirements[id]) : absent))),
    })),
  ];
  return groups.filter((group) => group.rows.length);
}

export function differs(row) {
  return new Set(row.cells.map((cell) => JSON.stringify(cell))).size > 1;
}

// A bound is best only if all that it allows is; nothing is best while a bound could beat it.
function markBest(cells, results, better) {
  const spans = results.map((result) => {
    if (!result?.display) return null;
    const [low, high] = result.range ? [result.range.low ?? -Infinity, result.range.high ?? Infinity] : [result.value, result.value];
    return better === "lower" ? [low, high] : [-high, -low];
  });
  const rivals = spans.filter(Boolean);
  const winners = rivals.filter((span) => rivals.every((other) => other === span || span[1] <= other[0]));
  if (winners.length === rivals.length) return;
  for (const span of winners) cells[spans.indexOf(span)].best = true;
}

export function toCsv(groups, titles, words) {
  const heads = titles.flatMap((title) => [title, words.unit, words.limit, words.status]);
  const lines = groups.flatMap((group) => group.rows.map((row) => [
    group.name, [row.name, row.note].filter(Boolean).join(". "),
    ...row.cells.flatMap((cell) => [
      cell.figure?.replace(/(\d),(?=\d)/g, "$1") ?? cell.text, cell.unit, cell.limit,
      [words[cell.status], cell.tags].filter(Boolean).join(", "),
    ]),
  ]));
  // The byte order mark tells Excel that the file is UTF-8.
  return `\ufeff${[["", words.indicator, ...heads], ...lines].map((line) => line.map(csvField).join(",")).join("\r\n")}\r\n`;
}

function csvField(value) {
  const text = value ?? "";
  const isFormula = /^\s*[=+\-@＝＋－＠]/.test(text) && Number.isNaN(Number(text));
  return `"${isFormula ? "'" : ""}${text.replaceAll('"', '""')}"`;
}
