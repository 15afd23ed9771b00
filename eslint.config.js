import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["src/main/**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["src/test/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
