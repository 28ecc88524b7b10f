// Tables as CSV files, for a spreadsheet.

import { element, fill } from "./dom.js";

export function downloadCsv(name, lines) {
  // The byte order mark tells Excel that the file is UTF-8.
  const text = `\ufeff${lines.map((line) => line.map(csvField).join(",")).join("\r\n")}\r\n`;
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

function csvField(value) {
  const text = String(value?.code ?? value ?? "");
  // A spreadsheet would round a code of 18 digits, and make a date of the model 3-4.
  if (value?.code && /^\d[\d .:/eE+-]*$/.test(text)) return `"=""${text}"""`;
  const isFormula = /^\s*[=+\-@＝＋－＠]/.test(text) && Number.isNaN(Number(text));
  return `"${isFormula ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

// The columns of products.xlsx, which overviews/download.py writes.
export function productLines(products, { headings, impacts }, site) {
  const { words } = site;
  const columns = Object.entries(impacts);
  const figure = ({ inDoubt, figure, unit }, column) => [inDoubt && words.inDoubt, figure, unit !== column.unit && unit].filter(Boolean).join(" ");
  const heads = columns.flatMap(([, { heading, hasTypical }]) => (hasTypical ? [heading, fill(words.ownFigure, { name: heading })] : [heading]));
  return [[...headings, ...heads, words.webPage], ...products.map((product) => [
    product.name, { code: product.model }, product.example ? words.example : "", product.producer.shown, { code: product.producer.code },
    ...["standard", "year", "standing", "verdict", "level"].map((name) => product[name].shown),
    product.assessor || product.assessment.shown, product.confirmed || "", product.verifier,
    ...columns.flatMap(([key, column]) => {
      const impact = product.impacts[key];
      return [impact && figure(impact, column), ...(column.hasTypical ? [impact?.own] : [])];
    }),
    site.page("products", product.id),
  ])];
}
