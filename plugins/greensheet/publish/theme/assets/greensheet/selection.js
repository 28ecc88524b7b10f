// The products ticked for comparison. They last across pages, for as long as the tab is open.

import { fill } from "./dom.js";

let fallback = [];

export function selected(site) {
  try {
    return JSON.parse(sessionStorage.getItem(key(site))) ?? [];
  } catch {
    return fallback;
  }
}

export function select(site, ids) {
  fallback = ids;
  try {
    sessionStorage.setItem(key(site), JSON.stringify(ids));
  } catch {
    // Storage is switched off: the choice lasts for this page only.
  }
}

export function comparing(ids) {
  return `?p=${[...new Set(ids)].map(encodeURIComponent).join(",")}`;
}

export function showSelection(site) {
  const ids = selected(site);
  for (const box of document.querySelectorAll(".gs-pick input")) box.checked = ids.includes(box.value);
  for (const link of document.querySelectorAll("[data-compare]")) link.search = comparing([...ids, link.dataset.compare]);
  const tray = document.querySelector(".gs-tray");
  if (!tray) return;
  tray.hidden = !ids.length;
  tray.querySelector("span").textContent = fill(tray.dataset.count, { n: ids.length });
  tray.querySelector("a").search = comparing(ids);
}

export function startSelection(site, signal) {
  const change = (ids) => {
    select(site, ids);
    showSelection(site);
  };
  document.querySelector(".gs-list")?.addEventListener("change", ({ target }) => {
    const others = selected(site).filter((id) => id !== target.value);
    change(target.checked ? [...others, target.value] : others);
  });
  document.querySelector(".gs-tray button")?.addEventListener("click", () => change([]));
  addEventListener("pageshow", () => showSelection(site), { signal });
  showSelection(site);
}

function key(site) {
  return `greensheet:${site.root.pathname}`;
}
