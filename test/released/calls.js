// The calls whose answers users may rely on, and the repository that they are made in.

import { readFileSync } from "node:fs";

const stored = (name) => readFileSync(new URL(`project/${name}`, import.meta.url), "utf8");
const UNDESCRIBED = "/**\n * f() - brief\n */\nvoid f(int a);\n";

/** Each list is a commit; then the first of the last two is staged, and the second only written. */
export const HISTORY = [
  {
    ".kdoc-lint.json": stored(".kdoc-lint.json"),
    "empty.json": "{}",
    "lib/ring.c": stored("ring.c"),
    "vendor/a.c": UNDESCRIBED,
    "a.gen.c": UNDESCRIBED,
    "clean.h": "int x;\n",
  },
  { "kept.gen.c": UNDESCRIBED },
  { "lib/ring.c": stored("ring.c").replace("int flags", "int flags, int wait") },
  { "lib/new.h": UNDESCRIBED.replace("f()", "g()") },
];

export const INPUT = UNDESCRIBED;

/** Each is also run with `--format json`. */
export const CHECKS = [
  "",
  "--staged",
  "--hook",
  "--staged --show touched",
  "--staged --show all",
  "--staged --quiet",
  "--base HEAD~ lib",
  "--base HEAD~ --head HEAD",
  "--base HEAD~ --each-commit",
  "--all --threads 2",
  "-",
  "clean.h",
  "vendor",
  "lib/ring.c --config empty.json",
  "lib/ring.c -Wall -Werror",
  "lib/ring.c --strict --exit-zero",
  "lib/ring.c -Wreturn -Wshort-desc --disable missing-param,missing-member",
  "lib/ring.c --enable undocumented-export --enable bad-line --verbose",
  "lib/ring.c -export",
  "lib/ring.c --internal --export-file clean.h",
  "lib/ring.c -function ring_push",
  "lib/ring.c --nosymbol ring_push --color never",
  "clean.h absent.c",
];

/** Only the exit code counts. */
export const OTHERS = [
  "-none lib/ring.c",
  "-none -Werror lib/ring.c",
  "-rst lib/ring.c",
  "--diff lib/ring.c",
  ...["text", "short", "sarif", "github"].map((format) => `--all --format ${format}`),
  "--base nowhere",
  "--enable nothing .",
  "--help",
  "--version",
  "rules",
  "explain missing-param",
  "tokens clean.h --format json",
  "macros lib",
  "uninstall-hook",
];
