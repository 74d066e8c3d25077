#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/cli/launch.ts
var fs = __toESM(require("node:fs"), 1);
var import_node_path = require("node:path");
var import_node_vm = require("node:vm");
function cacheFile() {
  const { XDG_CACHE_HOME, HOME } = process.env;
  const folder = XDG_CACHE_HOME || HOME && (0, import_node_path.join)(HOME, ".cache");
  return folder ? (0, import_node_path.join)(folder, "kdoc-lint", `hook-${process.version}.bin`) : void 0;
}
function readCache(file) {
  try {
    const bytes = fs.readFileSync(file);
    const isCurrent = bytes.toString("latin1", 0, "7b06eaa7f8e07d3e09685324b49053e1ea0b9a148ab360630ceb303eeb2bd489".length) === "7b06eaa7f8e07d3e09685324b49053e1ea0b9a148ab360630ceb303eeb2bd489";
    return isCurrent ? bytes.subarray("7b06eaa7f8e07d3e09685324b49053e1ea0b9a148ab360630ceb303eeb2bd489".length) : void 0;
  } catch {
    return void 0;
  }
}
function writeCache(file, script) {
  try {
    fs.mkdirSync((0, import_node_path.dirname)(file), { recursive: true, mode: 448 });
    const temporary = `${file}.${process.pid}`;
    fs.writeFileSync(
      temporary,
      Buffer.concat([Buffer.from("7b06eaa7f8e07d3e09685324b49053e1ea0b9a148ab360630ceb303eeb2bd489"), script.createCachedData()])
    );
    fs.renameSync(temporary, file);
  } catch {
  }
}
function loadWithCache(command2, cache2) {
  const cachedData = readCache(cache2);
  const code = `(function (require, __dirname) {${fs.readFileSync(command2, "utf8")}
})`;
  const script = new import_node_vm.Script(code, { filename: command2, cachedData });
  if (!cachedData || script.cachedDataRejected) process.on("exit", () => writeCache(cache2, script));
  script.runInThisContext()(require, __dirname);
}
var command = (0, import_node_path.join)(__dirname, "command.js");
var cache = process.argv[2] === "--hook" ? cacheFile() : void 0;
if (cache) loadWithCache(command, cache);
else module.require(command);
