import { describe, expect, test } from "vitest";
import { Linter } from "../../src/engine/file/linter.js";
import { lint } from "../../src/index.js";
import { repository } from "../support/sandbox.js";
import { doc, faults, fixed } from "../support/source.js";

const ALL = { rules: { "missing-return": "warning", "nonstandard-form": "warning" } };
const GUARD = "\n#ifndef OVEN_H\n#define OVEN_H\n";
const HEAT = "int oven_heat(int deg);";
const source = (lines, code = HEAT) => doc(...lines.split("|")) + code;

function findings(text, mixed) {
  const levels = { "missing-param": "warning", "not-kernel-doc": "warning", ...ALL.rules };
  return new Linter({ levels, macros: {}, mixed }).lintText(text).findings;
}

describe("no fix touches a Doxygen comment", () => {
  test.each([
    ["@file|Oven timers.", GUARD],
    ["\\file oven.h|Copyright 2020 The Oven Works", GUARD],
    ["oven - a driver|@author Us|Copyright 2020 The Oven Works", GUARD],
    ["Timers of the oven.|@{", GUARD],
    ["What {@link oven_heat} needs.", GUARD],
    ["What \\c oven_heat needs.", GUARD],
    ["OVEN: Heats it.|@param deg target|@return 0 if so", HEAT],
    ["oven_haet() - heat it|@deg: target|\\brief: Heats.", HEAT],
    ["oven|@brief An oven.", "struct oven { int deg; };"],
  ])("%j", (lines, code) => {
    expect(faults(source(lines, code), ALL)).not.toEqual([]);
    expect(fixed(source(lines, code), ALL)).toBe(source(lines, code));
    expect(lint(source(lines, code))[0].message).not.toContain("banner");
  });

  test("nor where only the manual has it checked", () => {
    const repo = repository({
      "Documentation/index.rst": ".. kernel-doc:: oven.inc\n",
      "oven.inc": source("OVEN: Heats it.|@param deg target"),
    });
    const found = repo.json(["--all", "--docs"]).findings;
    expect(found.map(({ rule }) => rule)).toContain("missing-param");
    expect(found.filter(({ fix }) => fix)).toEqual([]);
  });
});

test.each([
  ["@file: text", "int file"],
  ["@param : text", "int param"],
  ["@file: text|Reads @file.", "int file"],
  ["@deg: text|Sets @page->flags and @file.size, says us@example.", "int deg"],
  ["@deg: text|Ends in \\n or \\b.", "int deg"],
])("%j has no command", (lines, parameter) => {
  const headed = (name) => source(`${name}() - brief|${lines}`, `void oven_heat(${parameter});`);
  const before = headed("oven_haet");
  expect(fixed(before)).toBe(headed("oven_heat"));
});

test("nor is the name of a part one, whether or not it is described", () => {
  const comment = (line) => source(`oven_haet() - brief|${line}`, "void oven_heat(int file);");
  expect(fixed(comment("@file - text"))).toBe(comment("@file: text"));
});

describe("under a kernel-doc heading", () => {
  const guesses = (lines, mixed) =>
    findings(source(`oven_heat() - brief|${lines}`), mixed).map(({ fix }) => fix.isGuess);

  test("a command is fixed, which is a guess among mixed styles", () => {
    expect(guesses("@param deg target|@return 0 if so")).toEqual([false, false]);
    expect(guesses("@param deg target|@return 0 if so", true)).toEqual([true, true]);
  });

  test("the other fixes stay safe", () => {
    const lines = "@deg - target|@see g()||Returns 0 if so.";
    expect(guesses(lines, true)).toEqual([false, false]);
  });

  test("even one that lacks its keyword", () => {
    const code = "struct oven { int deg; };";
    expect(fixed(source("oven - brief|@param deg target", code))).toBe(
      source("struct oven - brief|@deg: target", code),
    );
  });
});

test.each([
  ["@brief Heats it.", true],
  ["oven_heat() heats it.|@param deg target", true],
  ["Heats it.|@param deg target|@note: It is slow.", true],
  ["Heats it.|@deg: target|@return 0 if so", false],
  ["oven_heat() heats it.", false],
])("for %j the advice names --mixed, and that helps: %s", (lines, isSkipped) => {
  expect(lint(source(lines))[0].message.includes("--mixed")).toBe(isSkipped);
  expect(findings(source(lines), true)).toHaveLength(isSkipped ? 0 : 1);
});
