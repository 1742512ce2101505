import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["third_party/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
      "no-shadow": "error",
      // Names and messages are users' text: nothing may read them as markup.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  { files: ["scripts/**", "test/**"], languageOptions: { globals: globals.node } },
];
