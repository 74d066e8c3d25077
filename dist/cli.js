#!/usr/bin/env node
"use strict";

// src/cli/launch.ts
var import_node_fs = require("fs");
var import_node_path = require("path");
var import_node_vm = require("vm");
function cacheFile() {
  const { XDG_CACHE_HOME, HOME } = process.env;
  const folder = XDG_CACHE_HOME || HOME && (0, import_node_path.join)(HOME, ".cache");
  return folder ? (0, import_node_path.join)(folder, "kdoc-lint", "hook-".concat(process.version, ".bin")) : void 0;
}
function readCache(file) {
  try {
    const bytes = (0, import_node_fs.readFileSync)(file);
    const isCurrent = bytes.toString("latin1", 0, "7894be8ac9500af9ec6bf84afa31d99a425dd5d9f9b6a7844a477cdf027c7546".length) === "7894be8ac9500af9ec6bf84afa31d99a425dd5d9f9b6a7844a477cdf027c7546";
    return isCurrent ? bytes.subarray("7894be8ac9500af9ec6bf84afa31d99a425dd5d9f9b6a7844a477cdf027c7546".length) : void 0;
  } catch (e) {
    return void 0;
  }
}
function writeCache(file, script) {
  try {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(file), { recursive: true, mode: 448 });
    const temporary = "".concat(file, ".").concat(process.pid);
    (0, import_node_fs.writeFileSync)(
      temporary,
      Buffer.concat([Buffer.from("7894be8ac9500af9ec6bf84afa31d99a425dd5d9f9b6a7844a477cdf027c7546"), script.createCachedData()])
    );
    (0, import_node_fs.renameSync)(temporary, file);
  } catch (e) {
  }
}
function loadWithCache(command2, cache2) {
  const cachedData = readCache(cache2);
  const code = "(function (require, __dirname) {".concat((0, import_node_fs.readFileSync)(command2, "utf8"), "\n})");
  const script = new import_node_vm.Script(code, { filename: command2, cachedData });
  if (!cachedData || script.cachedDataRejected) process.on("exit", () => writeCache(cache2, script));
  script.runInThisContext()(require, __dirname);
}
function isSupported(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major >= 20 || major === 18 && minor >= 19;
}
var command = (0, import_node_path.join)(__dirname, "command.js");
var cache = process.argv[2] === "--hook" ? cacheFile() : void 0;
if (!isSupported(process.versions.node)) {
  console.error(
    "kdoc-lint: error: this is Node.js ".concat(process.versions.node, ", and kdoc-lint needs 18.19, or 20 or later.")
  );
  process.exitCode = 2;
} else if (cache) loadWithCache(command, cache);
else module.require(command);
