import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

// Each layer may import only those before it: see docs/architecture.md.
const layers = [
  "base",
  "rst",
  "c",
  "kdoc",
  "fixes",
  "tree",
  "change",
  "project",
  "names",
  "sphinx",
  "references",
  "meaning",
  "rules",
  "engine",
  "patch",
  "report",
  "targets",
  "run",
  "lsp",
  "cli",
];
const layersWithIo = ["tree", "engine", "patch", "targets", "run", "lsp", "cli"];

const NOT_IN_NODE_18 = ["getBuiltinModule", "toReversed", "toSorted", "toSpliced", "with"];

function importLimits(layer, index) {
  const patterns = [
    {
      group: [...layers.slice(index + 1), "action"].map((later) => `../**/${later}/**`),
      message: `src/${layer} may import only the layers before it.`,
    },
  ];
  if (layer !== "tree") {
    patterns.push({ group: ["simple-git"], message: "Only src/tree runs git." });
  }
  if (!layersWithIo.includes(layer)) {
    patterns.push({
      group: ["node:fs", "node:fs/*", "node:child_process", "node:process"],
      message: `src/${layer} does no I/O.`,
    });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", ".ci/tools/conda"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: {
      globals: { Buffer: false, console: false, performance: false, process: false, URL: false },
    },
  },
  {
    files: ["src/**/*.ts", "action/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unnecessary-condition": "error",
    },
  },
  {
    files: ["src/**/*.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...NOT_IN_NODE_18.map((property) => ({ property, message: "Node 18 lacks it." })),
      ],
    },
  },
  layers.map(importLimits),
);
