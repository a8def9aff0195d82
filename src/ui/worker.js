// Runs in the worker. One message brings the page's own module, and each other one is a task.

/** @typedef {{glue: string, module: WebAssembly.Module}} Parts */
/** @type {(parts: Parts) => void} */
let deliver;

/** @type {Promise<{work: (task: unknown) => unknown}>} */
const loaded = new Promise((resolve) => (deliver = resolve)).then(load);

/** @param {Parts} parts */
async function load({ glue, module }) {
  const exports = await import(URL.createObjectURL(new Blob([glue], { type: "text/javascript" })));
  await exports.default({ module_or_path: module });
  return exports;
}

self.onmessage = async ({ data }) => {
  if (data.module) return deliver(data);
  const program = await loaded.catch((fault) => self.postMessage({ unstarted: String(fault) }));
  if (!program) return;
  try {
    self.postMessage({ reply: program.work(data) });
  } catch (crash) {
    self.postMessage({ crash: String(crash) });
  }
};
