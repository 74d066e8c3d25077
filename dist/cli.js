#!/usr/bin/env node
"use strict";

// src/cli/launch.ts
var import_node_path2 = require("path");

// src/run/hook-speed/code-cache.ts
var import_node_fs = require("fs");
var import_node_path = require("path");
var import_node_vm = require("vm");
function loadWithCache(bundle, load) {
  const file = cacheFile();
  const cachedData = file === void 0 ? void 0 : readCache(file);
  const code = "(function (require, __dirname) {".concat((0, import_node_fs.readFileSync)(bundle, "utf8"), "\n})");
  const script = new import_node_vm.Script(code, { filename: bundle, cachedData });
  if (file !== void 0 && (!cachedData || script.cachedDataRejected)) {
    process.on("exit", () => writeCache(file, script.createCachedData()));
  }
  script.runInThisContext()(
    load,
    (0, import_node_path.dirname)(bundle)
  );
}
function cacheFile() {
  const { XDG_CACHE_HOME = "", HOME = "" } = process.env;
  const folder = [XDG_CACHE_HOME, (0, import_node_path.join)(HOME, ".cache")].find((each) => (0, import_node_path.isAbsolute)(each));
  return folder && (0, import_node_path.join)(folder, "kdoc-lint", "hook-".concat(process.version, ".bin"));
}
function readCache(file) {
  try {
    const bytes = (0, import_node_fs.readFileSync)(file);
    const start = "963498784cc50db919f766bee5c0dd17c097c4595088e68626f616781d5141be".length;
    const middle = start + bytes.length >> 1;
    const code = bytes.subarray(start, middle);
    const isCurrent = bytes.toString("latin1", 0, start) === "963498784cc50db919f766bee5c0dd17c097c4595088e68626f616781d5141be";
    return isCurrent && code.length > 0 && code.equals(bytes.subarray(middle)) ? code : void 0;
  } catch (e) {
    return void 0;
  }
}
function writeCache(file, code) {
  const temporary = "".concat(file, ".").concat(process.pid);
  try {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(file), { recursive: true, mode: 448 });
    try {
      (0, import_node_fs.writeFileSync)(temporary, Buffer.concat([Buffer.from("963498784cc50db919f766bee5c0dd17c097c4595088e68626f616781d5141be"), code, code]));
      (0, import_node_fs.renameSync)(temporary, file);
    } finally {
      (0, import_node_fs.rmSync)(temporary, { force: true });
    }
  } catch (e) {
  }
}

// src/cli/launch.ts
function isSupported(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major >= 20 || major === 18 && minor >= 19;
}
var command = (0, import_node_path2.join)(__dirname, "command.js");
var { node } = process.versions;
if (!isSupported(node)) {
  console.error(
    "kdoc-lint: error: this is Node.js ".concat(node, ", and kdoc-lint needs 18.19, or 20 or later.")
  );
  process.exitCode = 2 /* Incomplete */;
} else if (process.argv[2] === "--hook") {
  loadWithCache(command, require);
} else {
  module.require(command);
}
