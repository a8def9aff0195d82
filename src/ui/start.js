// Loads the program, or says why that failed.
//
// It is a classic script in a file of its own. So it runs in a sandboxed frame, where modules do not,
// and no hash in the page's policy depends on how a host treats white space.

{
  /** The service worker waits this many milliseconds, so as not to slow the first picture. */
  const OFFLINE_DELAY = 1500;

  // The single-file page has `packed`: its parts are data: addresses, and its program is gzipped.
  const { glue = "", program = "", packed, offline } = document.currentScript?.dataset ?? {};

  /** @type {(address: string) => Promise<Response>} */
  const download = async (address) => {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`the host answered ${response.status} for ${address}`);
    return response;
  };

  /** @type {() => Promise<string>} */
  const glueAddress = async () =>
    packed ? URL.createObjectURL(await (await download(glue)).blob()) : new URL(glue, location.href).href;

  /** @type {() => Promise<Response | ArrayBuffer>} */
  const programBytes = async () => {
    const response = await download(program);
    if (!packed) return response;
    return new Response(response.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  };

  const start = async () => {
    const [exports, bytes] = await Promise.all([import(await glueAddress()), programBytes()]);
    await exports.default({ module_or_path: bytes });
  };

  /** @type {(fault: unknown) => string} */
  const explain = (fault) => {
    if (typeof WebAssembly === "undefined") {
      return "WebAssembly is turned off in this browser, as it is in Lockdown Mode and in some secure modes.";
    }
    if (!packed && location.protocol === "file:") {
      return "This folder must be served by a web host. To open it from a disk, use statewalk.html.";
    }
    if (!packed && window.origin === "null") {
      return "It is in a sandboxed frame. Open it in a tab of its own, or add allow-same-origin to the frame's sandbox.";
    }
    if (fault instanceof WebAssembly.CompileError) {
      return `Its WebAssembly was refused. The browser may be too old, the file damaged, or the host's content security policy may lack 'wasm-unsafe-eval'. The browser says: ${fault.message}`;
    }
    return `One of its files did not load. Try a reload. The browser says: ${fault}`;
  };

  /** @type {(fault: unknown) => void} */
  const report = (fault) => {
    const loading = document.getElementById("loading");
    if (!loading) throw fault;
    loading.className = "error";
    loading.setAttribute("role", "alert");
    loading.textContent = `Statewalk could not start. ${explain(fault)}`;
  };

  /** @type {(worker: string) => Promise<void>} */
  const keepForOfflineUse = async (worker) => {
    try {
      await navigator.serviceWorker.register(worker);
    } catch (fault) {
      console.warn(`Statewalk will not work without a network: ${fault}`);
    }
  };

  // In the single-file page this script comes last, and elsewhere it is deferred.
  start().then(() => offline && setTimeout(keepForOfflineUse, OFFLINE_DELAY, offline), report);
}
