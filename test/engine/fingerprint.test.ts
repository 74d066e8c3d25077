import { expect, test } from "vitest";
import { lineFingerprints } from "../../src/engine/file/fingerprint.js";

// The values are those that GitHub's upload-sarif action computes.
test.each([
  ["", { 1: "c129715d7a2bc9a3:1" }],
  [
    " a\nb\n  \t\tc\n d",
    { 1: "271789c17abda88f:1", 2: "54703d4cd895b18:1", 4: "a23a3dc5e078b07b:1" },
  ],
  [
    "Lorem ipsum dolor sit amet.\n".repeat(10),
    { 6: "a7f2ff13bc495cf2:6", 7: "a7f2ff1481e87703:1", 11: "c129715d7a2bc9a3:1" },
  ],
  [
    "/**\r\n * f() - \u00e9\u{1F600}\r\n */\r\n",
    { 1: "dd4fe67e15bf4731:1", 2: "d7996bcf006befe8:1" },
  ],
])("%j", (text, expected) => {
  const lines = new Set(Object.keys(expected).map(Number));
  expect(Object.fromEntries(lineFingerprints(text, lines))).toEqual(expected);
});
