import js from "@eslint/js";
import { configs as lit } from "eslint-plugin-lit";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["gateway/src/test/**"], languageOptions: { globals: globals.node } },
  { ...lit["flat/recommended"], files: ["gateway/src/main/**/*.js"] },
  {
    files: ["gateway/src/main/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: {
      // Users' text stays text.
      "no-restricted-imports": ["error", { patterns: ["lit/directives/unsafe-*"] }],
      "no-restricted-properties": [
        "error",
        { property: "innerHTML" },
        { property: "outerHTML" },
        { property: "insertAdjacentHTML" },
      ],
    },
  },
];
