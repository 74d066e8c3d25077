// Builds dist/, which is committed: Actions and the pre-commit framework run a clone as it is.

import { isAscii } from "node:buffer";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";
import ts from "typescript";

const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));

const MODULE = {
  format: "esm",
  outExtension: { ".js": ".mjs" },
  // Some bundled packages are CommonJS, and ask for Node's modules through `require`.
  banner: {
    js: 'import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);',
  },
};

/** Any change to the code of the index of names makes the packs that users have on disk invalid. */
const INDEX_FORMAT = createHash("sha1")
  .update(
    fs
      .readdirSync("src/names")
      .sort()
      .map((name) => fs.readFileSync(`src/names/${name}`))
      .join(),
  )
  .digest("hex");

/** The hook starts on every commit, and Node starts a script much sooner than a module. */
const SCRIPT = {
  format: "cjs",
  define: { "import.meta.dirname": "__dirname" },
  minify: true,
  // Code from the hook's cache has `require` only.
  supported: { "dynamic-import": false },
};

/** Large packages that a plain check does not need. Each is a bundle of its own. */
const ASIDE = {
  yargs: 'require("yargs/yargs")',
  picomatch: 'require("picomatch")',
  diff: 'require("diff")',
  // Its main file hides what it requires from a bundler.
  "jsonc-parser": 'require("jsonc-parser/lib/esm/main.js")',
  "postal-mime": 'require("postal-mime")',
};
const packagesAside = {
  name: "packages-aside",
  setup(builder) {
    builder.onResolve({ filter: /^\w/ }, ({ path }) =>
      Object.hasOwn(ASIDE, path) ? { path: `./${path}.js`, external: true } : undefined,
    );
    // So is the language server, with its own copy of the engine.
    builder.onResolve({ filter: /\/lsp\/server\.js$/ }, () => ({
      path: "./lsp.js",
      external: true,
    }));
  },
};

function bundleAside([name, exported]) {
  return bundle({
    ...SCRIPT,
    stdin: { contents: `module.exports = ${exported};`, resolveDir: "." },
    outdir: undefined,
    outfile: `dist/${name}.js`,
  });
}

function bundle(options) {
  return build({
    bundle: true,
    platform: "node",
    target: "node18.19",
    outdir: "dist",
    metafile: true,
    legalComments: "none",
    ...options,
    define: {
      KDOC_LINT_VERSION: JSON.stringify(version),
      KDOC_LINT_INDEX_FORMAT: JSON.stringify(INDEX_FORMAT),
      ...options.define,
    },
  });
}

/** The licence of each package that has code in a bundle. */
function licenceNotices(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].map((folder) => {
    const manifest = JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
    const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = file
      ? fs.readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim()
      : "";
    return `${manifest.name} ${manifest.version} (${manifest.license})\n\n${text}`.trim();
  });
  return `${[...new Set(notices)].sort().join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

/** The declarations that the library's exports need, and no others. */
function writeTypes() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const files = ["index", "base/region", "c/tokenize", "engine/finding"];
  for (const file of files) {
    const source = fs.readFileSync(`src/${file}.ts`, "utf8");
    const { outputText } = ts.transpileDeclaration(source, { compilerOptions: options });
    const path = `dist/types/${file}.d.ts`;
    fs.mkdirSync(join(path, ".."), { recursive: true });
    fs.writeFileSync(path, outputText);
  }
  fs.writeFileSync("dist/types/package.json", '{ "type": "module" }\n');
}

async function writeConfigSchema() {
  const { outputFiles } = await bundle({
    ...MODULE,
    entryPoints: ["src/run/config/schema.ts"],
    // A data: address cannot start a `require`.
    banner: {},
    write: false,
  });
  const code = encodeURIComponent(outputFiles[0].text);
  const { CONFIG_SCHEMA } = await import(`data:text/javascript,${code}`);
  const schema = { title: "kdoc-lint configuration", ...toJsonSchema(CONFIG_SCHEMA) };
  fs.writeFileSync("dist/config.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}

fs.rmSync("dist", { recursive: true, force: true });
const builds = await Promise.all([
  bundle({
    ...SCRIPT,
    entryPoints: { command: "src/cli/main.ts" },
    // The launcher calls it. To wrap so long a text at each start would cost the hook a millisecond.
    banner: { js: "(function (require, __dirname, KDOC_LINT_BUILD) {" },
    footer: { js: "})" },
    plugins: [packagesAside],
  }),
  bundle({
    ...SCRIPT,
    entryPoints: {
      lsp: "src/lsp/server.ts",
      worker: "src/engine/threads/worker.ts",
    },
    plugins: [packagesAside],
  }),
  ...Object.entries(ASIDE).map(bundleAside),
  bundle({ ...MODULE, entryPoints: { index: "src/index.ts" } }),
  bundle({ ...MODULE, entryPoints: { action: "action/main.ts" }, minify: true }),
]);
// One other character makes V8 hold all of it in two bytes each. esbuild escapes none in a pattern.
const command = fs.readFileSync("dist/command.js");
if (!isAscii(command)) throw new Error("dist/command.js must be ASCII; escape it in the source");
const hash = createHash("sha256").update(command).digest("hex");
await bundle({
  format: "cjs",
  // Any Node must get as far as saying that it is too old.
  target: "node8",
  entryPoints: { cli: "src/cli/launch.ts" },
  define: { KDOC_LINT_BUILD: JSON.stringify(hash) },
});
fs.writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
fs.chmodSync("dist/cli.js", 0o755);
fs.writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenceNotices(builds));
writeTypes();
await writeConfigSchema();
