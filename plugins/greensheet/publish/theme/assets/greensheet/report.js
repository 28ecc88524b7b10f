// Printing a product's page: the whole report, or its first sheet alone. And its standing on the reader's day.

import { element, readersDay, standingTag } from "./dom.js";

export function startReport(signal) {
  const report = document.querySelector(".gs-report");
  if (!report) return;
  for (const button of report.querySelectorAll("[name=print], [name=print-sheet]")) {
    button.addEventListener("click", () => {
      report.classList.toggle("gs-sheet-only", button.name === "print-sheet");
      print();
    });
  }
  addEventListener("afterprint", () => report.classList.remove("gs-sheet-only"), { signal });
  addEventListener("beforeprint", () => bringUpToDate(report), { signal });
  signal.addEventListener("abort", () => document.documentElement.style.removeProperty("--gs-standing"));
  bringUpToDate(report);
  // A site that was built without its address learns it here.
  const address = report.querySelector("[data-address]");
  if (address) address.textContent = location.origin + location.pathname;
}

function bringUpToDate(report) {
  const today = readersDay();
  const validity = report.querySelector("[data-until]");
  if (validity && validity.dataset.until < today) {
    showAsExpired(report, validity.dataset);
    delete validity.dataset.until;
  }
  const day = report.querySelector(".gs-verify time");
  if (!day) return;
  day.textContent = today;
  day.parentElement.hidden = false;
}

// The site was built while the record stood, and has not been built since.
function showAsExpired(report, { expired, notice }) {
  const all = (selector) => report.querySelectorAll(selector);
  const tag = () => standingTag("expired", expired);
  report.before(element("div", { class: "gs-banner gs-expired", id: "standing" }, tag(), element("p", {}, notice)));
  for (const each of all("[data-standing]")) each.textContent = expired;
  for (const each of all("[data-if-past]")) each.textContent = ` · ${expired}`;
  for (const each of all("h1, .gs-verdict > .gs-status, .gs-cover .gs-status")) each.append(" ", tag());
  for (const each of all(".gs-verdict, .gs-cover > p[class]")) each.classList.add("gs-past");
  for (const each of all(".gs-verdict span.gs-printed, .gs-cite img")) each.remove();
  document.title = `${expired} · ${document.title}`;
  document.documentElement.style.setProperty("--gs-standing", JSON.stringify(expired));
}
