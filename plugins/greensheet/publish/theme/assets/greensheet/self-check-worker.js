// Runs greensheet's own Python on a submission, in Pyodide. No file is ever sent anywhere.

const RUNTIME = {
  "pyodide.mjs": "text/javascript",
  "pyodide.asm.mjs": "text/javascript",
  "pyodide.asm.wasm": "application/wasm",
  "pyodide-lock.json": "application/json",
  "python_stdlib.zip": "application/zip",
};
const TOTAL_BYTES = 14.4e6; // roughly, unpacked: a server that compresses does not tell
const FOLDER = "/catalogue";
let received = 0;
let checker;

// Each file gets its right type here, since many servers give .mjs and .wasm a wrong one.
async function download(url, type, options) {
  const pieces = [];
  try {
    const response = await fetch(url, options);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const reader = response.body.getReader();
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      pieces.push(piece.value);
      received += piece.value.length;
      postMessage({ step: "download", percent: Math.min(99, Math.floor((100 * received) / TOTAL_BYTES)) });
    }
  } catch (error) {
    // A connection that fails or breaks gives a TypeError.
    throw Object.assign(new Error(`${url}: ${error.message}`), { isOffline: error instanceof TypeError });
  }
  return new Blob(pieces, { type });
}

async function load({ runtimeUrl, bundleUrl }) {
  const names = Object.keys(RUNTIME);
  const [bundle, ...blobs] = await Promise.all([
    // A copy from before the standards were last changed would give another verdict than the editor's.
    download(bundleUrl, "application/zip", { cache: "no-cache" }),
    ...names.map((name) => download(runtimeUrl + name, RUNTIME[name])),
  ]);
  postMessage({ step: "start" });
  const file = (url) => blobs[names.indexOf(String(url).split("/").pop())];
  // Pyodide fetches its own parts, and from here on gets only what is downloaded already.
  self.fetch = async (url) => new Response(file(url), { status: file(url) ? 200 : 404 });
  const script = (name) => import(URL.createObjectURL(file(name)));
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all(names.slice(0, 2).map(script));
  const pyodide = await loadPyodide({ indexURL: runtimeUrl, createPyodideModule });
  postMessage({ step: "start" });
  pyodide.unpackArchive(await bundle.arrayBuffer(), "zip", { extractDir: FOLDER });
  pyodide.runPython(`import sys; sys.path.insert(0, "${FOLDER}")`);
  return pyodide.pyimport("greensheet.submitting.browser");
}

// Pyodide only warns if its WebAssembly cannot be started, and then waits for ever.
console.warn = (cause) => {
  if (cause instanceof Error) postMessage({ error: String(cause) });
};

onmessage = async ({ data }) => {
  try {
    checker ??= await load(data);
    postMessage({ step: "check" });
    const files = data.files.map(({ path, file }) => ({ path, size: file.size, read: () => new FileReaderSync().readAsArrayBuffer(file) }));
    const answer = checker.check(FOLDER, data.name, files, data.language, data.submitTo);
    const forms = answer.toJs().map(([result, reply]) => ({ result: JSON.parse(result), reply }));
    answer.destroy();
    postMessage({ forms });
  } catch (error) {
    // Of a Python traceback, only the line that names the exception.
    const text = String(error.message ?? error);
    postMessage({ error: text.match(/^[\w.]+(Error|Exception)\b.*/gm)?.pop() ?? text, isOffline: error.isOffline });
  }
};
