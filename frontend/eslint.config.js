import js from "@eslint/js";
import globals from "globals";

const MARKUP = "Users' text must stay text: build nodes with common/dom.js.";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, L: "readonly", Chart: "readonly" } },
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
      "no-var": "error",
      "max-lines": ["error", 300],
      "no-restricted-properties": [
        "error",
        { property: "innerHTML", message: MARKUP },
        { property: "outerHTML", message: MARKUP },
        { property: "insertAdjacentHTML", message: MARKUP },
      ],
    },
  },
  { files: ["test/**"], languageOptions: { globals: globals.nodeBuiltin } },
];
