#!/usr/bin/env node
"use strict";

// src/cli/launch.ts
var import_node_path3 = require("path");

// src/run/hook-speed/code-cache.ts
var import_node_fs2 = require("fs");
var import_node_path2 = require("path");
var import_node_vm = require("vm");

// src/run/hook-speed/cache-files.ts
var import_node_fs = require("fs");
var import_node_path = require("path");
var BUILD = true ? "12d3b053fa0a330f65f6e1453fd0755765660a7bc8ebb35135955764c0e61956" : "";
function cacheRoot() {
  const { XDG_CACHE_HOME = "", HOME = "" } = process.env;
  const folder = [XDG_CACHE_HOME, (0, import_node_path.join)(HOME, ".cache")].find((each) => (0, import_node_path.isAbsolute)(each));
  return folder && (0, import_node_path.join)(folder, "kdoc-lint");
}
function cacheFile(name) {
  const root = cacheRoot();
  return root && BUILD ? (0, import_node_path.join)(root, name) : void 0;
}
function readCache(file) {
  try {
    const bytes = (0, import_node_fs.readFileSync)(file);
    const middle = BUILD.length + bytes.length >> 1;
    const content = bytes.subarray(BUILD.length, middle);
    const isCurrent = bytes.toString("latin1", 0, BUILD.length) === BUILD;
    const isWhole = content.length > 0 && content.equals(bytes.subarray(middle));
    return isCurrent && isWhole ? content : void 0;
  } catch (e) {
    return void 0;
  }
}
function writeCache(file, content) {
  const temporary = "".concat(file, ".").concat(process.pid);
  try {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(file), { recursive: true, mode: 448 });
    try {
      (0, import_node_fs.writeFileSync)(temporary, Buffer.concat([Buffer.from(BUILD), content, content]));
      (0, import_node_fs.renameSync)(temporary, file);
    } finally {
      (0, import_node_fs.rmSync)(temporary, { force: true });
    }
  } catch (e) {
  }
}

// src/run/hook-speed/code-cache.ts
function runBundle(bundle, load, isHook) {
  const file = isHook ? cacheFile("hook-".concat(process.version, ".bin")) : void 0;
  const cachedData = file === void 0 ? void 0 : readCache(file);
  const script = new import_node_vm.Script((0, import_node_fs2.readFileSync)(bundle, "latin1"), { filename: bundle, cachedData });
  if (file !== void 0 && (!cachedData || script.cachedDataRejected)) {
    process.on("exit", () => writeCache(file, script.createCachedData()));
  }
  script.runInThisContext()(load, (0, import_node_path2.dirname)(bundle), BUILD);
}

// src/cli/launch.ts
function isSupported(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major >= 20 || major === 18 && minor >= 19;
}
var { node } = process.versions;
if (!isSupported(node)) {
  console.error(
    "kdoc-lint: error: this is Node.js ".concat(node, ", and kdoc-lint needs 18.19, or 20 or later.")
  );
  process.exitCode = 2 /* Incomplete */;
} else {
  runBundle((0, import_node_path3.join)(__dirname, "command.js"), require, process.argv[2] === "--hook");
}
