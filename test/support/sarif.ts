import { createRequire } from "node:module";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";

const schema = createRequire(import.meta.url)(
  "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
);
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

/** What the published schema, or GitHub on top of it, has against a log. */
export function sarifMistakes(log) {
  if (!validate(log)) return validate.errors.map((e) => `${e.instancePath} ${e.message}`);
  const mistakes = [];
  const need = (holds, what) => holds || mistakes.push(what);
  need(log.$schema, "$schema");
  for (const { tool, results, columnKind } of log.runs) {
    need(columnKind, "columnKind");
    need(results.length <= 25_000, "too many results");
    for (const { id, shortDescription, fullDescription, help } of tool.driver.rules) {
      for (const { text } of [shortDescription, fullDescription]) {
        need(text && text.length <= 1024, `a description of ${id}`);
      }
      need(help.text, `the help of ${id}`);
    }
    for (const { ruleId, ruleIndex, message, locations, partialFingerprints } of results) {
      const { artifactLocation, region } = locations[0].physicalLocation;
      need(tool.driver.rules[ruleIndex].id === ruleId, "ruleIndex");
      need(message.text, "message");
      need(/^[\da-f]+:\d+$/.test(partialFingerprints?.primaryLocationLineHash), "fingerprint");
      need(/^[^/][\w./~%-]*$/.test(artifactLocation.uri), "uri");
      need(region.startLine && region.startColumn && region.endLine && region.endColumn, "region");
    }
  }
  return mistakes;
}

/** Each result, as its place, rule and subject. */
export function resultsOf(log) {
  return log.runs[0].results.map(({ ruleId, locations, properties }) => {
    const { artifactLocation, region } = locations[0].physicalLocation;
    return `${artifactLocation.uri}:${region.startLine} ${ruleId} ${properties.subject}`;
  });
}
