import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["resources/web/*.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
  },
  { files: ["resources/web/start.js"], languageOptions: { ecmaVersion: 2017 } },
  {
    // The functions that these pass to the page run in the browser.
    files: ["tests/web/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
