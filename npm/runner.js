// What the package's two entries share. They differ in how they get at the WebAssembly file.
import init, { answer } from "./statewalk.js";

/**
 * Makes the package's `run`, which loads the program at its first call.
 * @param {() => Promise<BufferSource | Response>} load
 * @returns {typeof import("./index.d.ts").run}
 */
export function runner(load) {
  /** @type {Promise<unknown> | undefined} */
  let ready;
  return async (request) => {
    ready ??= init({ module_or_path: load() });
    try {
      await ready;
    } catch (error) {
      // The next call tries to load it again.
      ready = undefined;
      throw error;
    }
    return JSON.parse(answer(JSON.stringify(request ?? null)));
  };
}
