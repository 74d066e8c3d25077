import { containing, isByteText, mayContain, textOf, type Probe } from "../../base/encoding.js";
import { reasonOf, UserError } from "../../base/errors.js";
import { EXPORT_PREFIX } from "../../c/exports.js";
import type { Skip } from "../../kdoc/entry.js";
import { mayOpenDocComment } from "../../kdoc/finder.js";
import { IGNORE_MARKER } from "../../kdoc/ignore-comment.js";
import { RULES } from "../../rules/index.js";
import type { Content } from "../../tree/version.js";
import { type FileResult, failedResult, EMPTY_RESULT } from "../result.js";
import { Checker, type CheckSettings } from "./checker.js";
import { digestOf } from "./digest.js";
import { addFingerprints, asGitHubReads } from "./fingerprint.js";

/** Plain data, as it may cross threads. */
export interface FileSettings extends CheckSettings {
  /** Whether a file without a doc comment is searched for ignore comments, to tell of them. */
  strayIgnores?: boolean;
  fingerprints?: boolean;
  digests?: boolean;
}

/** Takes a file's bytes to the checker, unless a search of them shows that there is no need. */
export class FileChecker {
  readonly checker: Checker;
  private readonly probes: Probe[];

  constructor(readonly settings: FileSettings) {
    this.checker = new Checker(settings);
    const { levels, exports } = settings;
    this.probes = [mayOpenDocComment];
    if (settings.strayIgnores) this.probes.push(containing(IGNORE_MARKER));
    if (exports) this.probes.push(containing(EXPORT_PREFIX));
    for (const { id, alsoInFilesWith: text } of RULES) {
      if (text !== undefined && id in levels) this.probes.push(containing(text));
    }
  }

  /** False if a file that is made of such pieces can be taken for an empty one. */
  readonly mayMatter = (piece: Buffer): boolean =>
    !isByteText(piece) || this.probes.some((probe) => probe(piece));

  /** Keeps no reference to `bytes`. One file's failure, even our own fault, must not end a run. */
  check(bytes: Content, skip?: Skip): FileResult {
    if (bytes instanceof UserError) return failedResult(bytes);
    try {
      if (!mayContain(bytes, this.probes)) return EMPTY_RESULT;
      const text = textOf(bytes);
      const checked = this.checker.check(text, skip);
      const { fingerprints, digests } = this.settings;
      if (fingerprints && checked.findings.length > 0)
        addFingerprints(checked.findings, asGitHubReads(bytes));
      if (digests) checked.digest = digestOf(text);
      return checked;
    } catch (error) {
      if (error instanceof UserError) return failedResult(error);
      return failedResult(`kdoc-lint failed on it, which is a bug: ${reasonOf(error)}`);
    }
  }
}
