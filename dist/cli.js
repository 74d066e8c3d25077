#!/usr/bin/env node
"use strict";

// src/cli/launch.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_vm = require("node:vm");
function cacheFile() {
  const { XDG_CACHE_HOME, HOME } = process.env;
  const folder = XDG_CACHE_HOME || HOME && (0, import_node_path.join)(HOME, ".cache");
  return folder ? (0, import_node_path.join)(folder, "kdoc-lint", `hook-${process.version}.bin`) : void 0;
}
function readCache(file) {
  try {
    const bytes = (0, import_node_fs.readFileSync)(file);
    const isCurrent = bytes.toString("latin1", 0, "189a2d05d4c1c385191c497aee165df3fcdd48a0ae6e5f90cc7da98ff15db25e".length) === "189a2d05d4c1c385191c497aee165df3fcdd48a0ae6e5f90cc7da98ff15db25e";
    return isCurrent ? bytes.subarray("189a2d05d4c1c385191c497aee165df3fcdd48a0ae6e5f90cc7da98ff15db25e".length) : void 0;
  } catch {
    return void 0;
  }
}
function writeCache(file, script) {
  try {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(file), { recursive: true, mode: 448 });
    const temporary = `${file}.${process.pid}`;
    (0, import_node_fs.writeFileSync)(
      temporary,
      Buffer.concat([Buffer.from("189a2d05d4c1c385191c497aee165df3fcdd48a0ae6e5f90cc7da98ff15db25e"), script.createCachedData()])
    );
    (0, import_node_fs.renameSync)(temporary, file);
  } catch {
  }
}
function loadWithCache(command2, cache2) {
  const cachedData = readCache(cache2);
  const code = `(function (require, __dirname) {${(0, import_node_fs.readFileSync)(command2, "utf8")}
})`;
  const script = new import_node_vm.Script(code, { filename: command2, cachedData });
  if (!cachedData || script.cachedDataRejected) process.on("exit", () => writeCache(cache2, script));
  script.runInThisContext()(require, __dirname);
}
var command = (0, import_node_path.join)(__dirname, "command.js");
var cache = process.argv[2] === "--hook" ? cacheFile() : void 0;
if (cache) loadWithCache(command, cache);
else module.require(command);
