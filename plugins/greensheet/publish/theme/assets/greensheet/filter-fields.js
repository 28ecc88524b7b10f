// Keeps the list's fields in step with its address, so that no filter applies unseen.

import { element } from "./dom.js";
import { factFields, factName, isFactParameter } from "./facts.js";

const FILTERS = ["standard", "verdict", "level", "assessment", "verified", "standing", "year", "route", "dataset", "producer"];

// The filters of an address, as pairs of a name and a value. A field can show only one value.
export function activeFilters(state) {
  return [...new Set(state.keys())].map((name) => [name, state.get(name)])
    .filter(([name, value]) => value && (FILTERS.includes(name) || isFactParameter(name)));
}

// Offers the chosen standard's facts, and if asked sets every field from the address.
export function showFields(form, state, index, fillForm) {
  const facts = form.querySelector(".gs-fact-filters") ?? form.appendChild(element("div", { class: "gs-fact-filters" }));
  const standard = state.get("standard") ?? "";
  const isNew = facts.dataset.standard !== standard;
  if (isNew) facts.replaceChildren(...factFields(standard, index));
  facts.dataset.standard = standard;
  if (!fillForm && !isNew) return;
  for (const [name, value] of activeFilters(state)) offer(form.elements[name] ?? addField(facts, name, index), value, index);
  for (const field of (fillForm ? form : facts).querySelectorAll("[name]")) {
    const value = state.get(field.name) ?? "";
    if (field.type === "checkbox") field.checked = Boolean(value);
    else field.value = value;
    if (value) field.closest("details")?.setAttribute("open", "");
  }
}

// A link may name a filter that the form does not offer, since no product has it any more.
function addField(holder, name, index) {
  const field = element("select", { name }, element("option", { value: "" }, index.words.any));
  holder.append(element("label", {}, isFactParameter(name) ? factName(name, index) : index.labels[name] ?? name, field));
  return field;
}

function offer(field, value, { options, words }) {
  if (!field.options || [...field.options].some((option) => option.value === value)) return;
  const answer = ["true", "false"].includes(value) ? words[value] : value;
  field.append(element("option", { value }, Object.hasOwn(options[field.name] ?? {}, value) ? options[field.name][value] : answer));
}
