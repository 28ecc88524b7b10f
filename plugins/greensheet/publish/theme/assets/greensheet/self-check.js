// Hands a chosen file to the worker, and shows its answer. All that it shows is worded in Python.

import { element, fill } from "./dom.js";

// Seconds without a sign of life. A download gives one with every piece that arrives.
const PATIENCE = { download: 30, start: 120, check: 120 };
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
  let worker, timer, file, replyAddress;

  function showStep({ step, percent }) {
    const text = fill(words[step], { n: percent, name: file.name });
    status.textContent = text;
    if (step === "download") progress.value = percent;
    else progress.removeAttribute("value");
    clearTimeout(timer);
    const seconds = PATIENCE[step];
    timer = setTimeout(() => fail(fill(words.stalled, { n: seconds, step: text })), seconds * 1000);
  }

  function finish(text) {
    clearTimeout(timer);
    progress.hidden = true;
    status.textContent = text;
  }

  function fail(cause) {
    worker?.terminate();
    worker = undefined;
    finish("");
    answer.replaceChildren(element("p", { class: "gs-notice", role: "alert" }, fill(words.failed, { cause })));
  }

  function showAnswer({ result, reply }) {
    finish(fill(words.done, { name: file.name }));
    URL.revokeObjectURL(replyAddress);
    replyAddress = reply && URL.createObjectURL(new Blob([reply], { type: XLSX }));
    const download = fill(words.replyName, { name: file.name.replace(/\.[^.]*$/, "") });
    const link = reply && element("a", { class: "gs-button gs-primary", href: replyAddress, download }, words.reply);
    answer.replaceChildren(resultElement(result, link));
    answer.querySelector("header").scrollIntoView({ block: "nearest" });
  }

  function newWorker() {
    const address = new URL("self-check-worker.js", import.meta.url);
    const made = new Worker(address, { type: "module" });
    made.onerror = (event) => fail(event.message || address.pathname);
    made.onmessage = ({ data }) => {
      if (data.error) fail(data.error);
      else if (data.result) showAnswer(data);
      else showStep(data);
    };
    return made;
  }

  input.addEventListener("change", () => {
    if (!input.files.length) return;
    [file] = input.files;
    // Otherwise choosing the same file again, once it is corrected, would be no change.
    input.value = "";
    if (!progress.hidden) worker?.terminate();
    const isReady = worker && progress.hidden;
    answer.replaceChildren();
    progress.hidden = false;
    showStep(isReady ? { step: "check" } : { step: "download", percent: 0 });
    try {
      if (!isReady) worker = newWorker();
      const { runtime, bundle, language, submitTo } = root.dataset;
      const [runtimeUrl, bundleUrl] = [runtime, bundle].map((each) => new URL(each, location.href).href);
      worker.postMessage({ file, runtimeUrl, bundleUrl, language, submitTo });
    } catch (error) {
      fail(error.message);
    }
  });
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
      element("small", {}, result.product),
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
