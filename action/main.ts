import { appendFileSync } from "node:fs";
import { setOutput } from "@actions/core";
import { describeFailure } from "../src/base/errors.js";
import { pluralize } from "../src/base/text.js";
import { failsRun } from "../src/engine/result.js";
import { formatGithub } from "../src/report/github.js";
import { formatNotice } from "../src/report/short.js";
import { formatText } from "../src/report/text.js";
import { annotations } from "./annotations.js";
import { sharedCategory } from "./category.js";
import { openCheckout } from "./checkout.js";
import { readEvent } from "./event.js";
import { checkPaths, readInputs } from "./inputs.js";
import { log, withoutToken } from "./log.js";
import { rangeOf } from "./range.js";
import { describeCut, pack, writeSarif } from "./sarif-file.js";
import { scan } from "./scan.js";
import { formatSummary } from "./summary.js";
import { upload } from "./upload.js";
import { withheld } from "./withhold.js";

async function main(): Promise<void> {
  const inputs = readInputs();
  const event = readEvent();
  const repository = await openCheckout(inputs.folder);
  await checkPaths(inputs);
  const range = await rangeOf(repository, event, inputs.base);
  const scanned = await scan(repository, range, inputs);
  const { change, tree, forUpload, withoutAlert, remarks } = scanned;

  const { category, sarifFile } = inputs;
  const options = { category, hasBase: change !== null, isWholeTree: tree !== null };
  const { text, gzipped, leftOut } = pack(forUpload, options);
  writeSarif(sarifFile, text);
  setOutput("sarif-file", sarifFile);
  setOutput("new-count", change?.summary.new ?? 0);
  setOutput("existing-count", change?.summary.existing ?? forUpload.length);

  if (change)
    process.stdout.write([...formatText(change, { color: false, summary: true })].join(""));
  if (tree) log.info(`The whole tree has ${pluralize(tree.findings.length, "finding")}.`);
  const notes: string[] = [];
  const tell = (level: keyof typeof log, message: string): void => {
    log[level](message);
    notes.push(withoutToken(message));
  };
  if (leftOut.length > 0) tell("warning", describeCut(leftOut, forUpload.length));
  const sent = inputs.upload
    ? ((await withheld(repository, event, range, inputs)) ??
      (await upload(event, range, inputs.token, gzipped)))
    : null;
  if (sent) tell(sent.level, sent.message);
  const sharing = sharedCategory(inputs, repository.root);
  // With `upload: false`, a later step may upload the file, or nothing may.
  if (sharing && sent?.id) tell("warning", sharing);
  else if (sharing && !inputs.upload) log.info(`If the SARIF file is uploaded, ${sharing}.`);
  setOutput("sarif-id", sent?.id ?? "");
  for (const error of change?.errors ?? []) tell("failure", formatNotice(error));
  for (const remark of remarks) tell("warning", formatNotice(remark));

  const counting = change?.findings.filter(({ counts }) => counts) ?? [];
  const failing = counting.filter(failsRun).length;
  if (inputs.fail && failing > 0) log.failure(`${pluralize(failing, "finding")} to fix`);
  const annotated = await annotations(repository, range, counting, withoutAlert);
  // These come last, so that they do not crowd out the messages above.
  process.stdout.write(formatGithub(annotated));
  const summaryFile = process.env.GITHUB_STEP_SUMMARY;
  if (summaryFile) appendFileSync(summaryFile, formatSummary(scanned, notes, event, range));
}

main().catch((error: unknown) => log.failure(describeFailure(error)));
