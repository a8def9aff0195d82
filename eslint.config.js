import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target"] },
  js.configs.recommended,
  { files: ["src/**"], languageOptions: { globals: globals.worker } },
  { files: ["src/ui/start.js"], languageOptions: { globals: globals.browser } },
  { files: ["{tests,benches,scripts,npm}/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
