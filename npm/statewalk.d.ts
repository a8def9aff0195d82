// The types of the loader that wasm-bindgen writes beside these files when the package is built.

export default function init(options: { module_or_path: Promise<BufferSource | Response> }): Promise<unknown>;
export function answer(request: string): string;
