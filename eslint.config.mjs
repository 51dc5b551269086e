import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist/", "build/", "build-*/"] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { "no-undef": "error" } },
  // Tests have no annotations, so only the source gets the rules that need types.
  {
    files: ["{lib,tools,bench,examples}/**"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: "./tsconfig.json" } },
    rules: {
      "no-undef": "off", // tsc checks this, for JavaScript too
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  // These refuse surplus arguments, which a rest parameter would invite in their public types.
  { files: ["lib/{linalg,mpi}/**"], rules: { "prefer-rest-params": "off" } },
);
