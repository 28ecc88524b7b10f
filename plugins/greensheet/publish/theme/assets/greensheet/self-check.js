// Hands the chosen files to the worker, and shows its answer. All that it shows is worded in Python.

import { element, fill } from "./dom.js";

// Seconds without a sign of life, after which the reader is told. The work goes on all the same.
const PATIENCE = 30;
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

function start() {
  const root = document.querySelector(".gs-self-check");
  if (!root || root.dataset.started || !window.Worker || !window.WebAssembly) return;
  root.dataset.started = "yes";
  const words = JSON.parse(root.dataset.words);
  const [input, progress, status, answer] = ["input", "progress", "[role=status]", ".gs-answer"]
    .map((selector) => root.querySelector(selector));
  root.querySelector(".gs-unsupported").hidden = true;
  input.parentElement.hidden = false;
  let worker, timer, name;
  const replyAddresses = [];

  function showStep({ step, percent }) {
    const text = fill(words[step], { n: percent, name });
    status.textContent = text;
    if (step === "download") progress.value = percent;
    else progress.removeAttribute("value");
    clearTimeout(timer);
    answer.replaceChildren();
    timer = setTimeout(() => notify(fill(words.stalled, { n: PATIENCE, step: text })), PATIENCE * 1000);
  }

  function notify(text) {
    answer.replaceChildren(element("p", { class: "gs-notice", role: "alert" }, text));
  }

  function finish(text) {
    clearTimeout(timer);
    progress.hidden = true;
    status.textContent = text;
  }

  function fail(cause, isOffline) {
    worker?.terminate();
    worker = undefined;
    finish("");
    notify((isOffline && words.offline) || fill(words.failed, { cause }));
  }

  function showAnswer({ forms }) {
    finish(fill(words.done, { name }));
    for (const address of replyAddresses.splice(0)) URL.revokeObjectURL(address);
    answer.replaceChildren(...forms.map(formElement));
    answer.querySelector("header").scrollIntoView({ block: "nearest" });
  }

  function formElement({ result, reply }) {
    const replyAddress = reply && URL.createObjectURL(new Blob([reply], { type: XLSX }));
    replyAddresses.push(replyAddress);
    const download = fill(words.replyName, { name: result.file.replace(/^.*\/|\.[^./]*$/g, "") });
    const link = reply && element("a", { class: "gs-button gs-primary", href: replyAddress, download }, words.reply);
    return resultElement(result, link);
  }

  function newWorker() {
    const address = new URL("self-check-worker.js", import.meta.url);
    const made = new Worker(address, { type: "module" });
    made.onerror = (event) => fail(event.message || address.pathname, !event.message);
    made.onmessage = ({ data }) => {
      if (data.error) fail(data.error, data.isOffline);
      else if (data.forms) showAnswer(data);
      else showStep(data);
    };
    return made;
  }

  // `finding` gives the files, each with its path in the submission.
  async function check(chosen, finding) {
    name = chosen.map((each) => each.name).slice(0, 3).join(", ") + (chosen.length > 3 ? ", …" : "");
    if (!progress.hidden) worker?.terminate();
    const isReady = worker && progress.hidden;
    progress.hidden = false;
    showStep(isReady ? { step: "check" } : { step: "download", percent: 0 });
    try {
      if (!isReady) worker = newWorker();
      const { runtime, bundle, language, submitTo } = root.dataset;
      const [runtimeUrl, bundleUrl] = [runtime, bundle].map((each) => new URL(each, location.href).href);
      // If other files are chosen meanwhile, this worker is ended and gets nothing.
      worker.postMessage({ name, runtimeUrl, bundleUrl, language, submitTo, files: await finding });
    } catch (error) {
      fail(error.message);
    }
  }

  input.addEventListener("change", () => {
    const chosen = [...input.files];
    // Otherwise choosing the same file again, once it is corrected, would be no change.
    input.value = "";
    if (chosen.length) check(chosen, filesIn(chosen));
  });
  root.addEventListener("dragover", (event) => event.preventDefault());
  root.addEventListener("drop", (event) => {
    event.preventDefault();
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const chosen = items.map((item) => (item.webkitGetAsEntry()?.isDirectory ? item.webkitGetAsEntry() : item.getAsFile()));
    if (chosen.length) check(chosen, filesIn(chosen));
  });
}

// Takes files, and the entries of dropped folders.
async function filesIn(entries, folder = "") {
  const found = [];
  for (const entry of entries) {
    const path = folder + entry.name;
    if (entry.isDirectory) {
      const reader = entry.createReader();
      // A browser lists a large folder in several batches.
      const batch = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      for (let inner = await batch(); inner.length; inner = await batch()) found.push(...(await filesIn(inner, `${path}/`)));
    } else {
      found.push({ path, file: entry.isFile ? await new Promise((resolve, reject) => entry.file(resolve, reject)) : entry });
    }
  }
  return found;
}

function resultElement(result, link) {
  const line = ({ kind, label, place, text }) =>
    element("li", { "data-kind": kind }, element("b", {}, label), element("span", { class: "gs-muted" }, place), element("span", {}, text));
  return element(
    "section",
    { "data-verdict": result.verdict },
    element(
      "header",
      { class: result.verdict === "error" ? "gs-missing" : `gs-${result.verdict}` },
      element("small", {}, [result.product, result.file].filter(Boolean).join(" · ")),
      element("h3", { class: "gs-status" }, result.headline),
      element("p", {}, result.reason),
    ),
    result.impacts?.length > 0 && element("div", { class: "gs-facts" }, result.impacts.map((text) => element("b", {}, text))),
    result.advice?.map((text) => element("p", { class: "gs-footnote" }, text)),
    link && element("p", { class: "gs-actions" }, link),
    result.sections.flatMap(([heading, lines]) => [element("h4", {}, heading), element("ul", {}, lines.map(line))]),
  );
}

start();
// With Material's instant navigation, pages change and this module is not loaded again.
window.document$?.subscribe(start);
