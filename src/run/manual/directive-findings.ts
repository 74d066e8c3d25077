// Runs the manual's own rules, and tells their new findings from the old.

import { groupBy } from "../../base/collections.js";
import type { Level } from "../../engine/finding.js";
import { diagnosticOf } from "../../engine/snapshot.js";
import { MANUAL_RULES } from "../../rules/manual.js";
import type { Hints, ManualFault, ManualRule } from "../../rules/shared/manual.js";
import type { Inclusion } from "../../sphinx/manual/inclusion.js";
import { type Found, Placer } from "./findings.js";
import { hintsFor, NO_HINTS } from "./hints.js";
import { type Versions, withOldPaths } from "./versions.js";

interface Judged extends ManualFault {
  rule: ManualRule;
}

type Standing = "untouched" | "touched";

/** `parents` are asked for one by one, as long as something still seems new. */
export async function directiveFindings(
  levels: Record<string, Level>,
  versions: Versions,
  parents: () => AsyncGenerator<Versions>,
  files: Set<string>,
): Promise<Found[]> {
  const rules = MANUAL_RULES.filter(({ id }) => id in levels);
  const judge = (inclusions: Inclusion[], hints: Hints): Judged[] =>
    rules.flatMap((rule) => rule.checkManual(inclusions, hints).map((each) => ({ ...each, rule })));
  const inclusions = await versions.now.inclusionsOf(files);
  let faults = judge(inclusions, NO_HINTS);
  if (faults.length === 0) return [];

  const standings = new Map<number, Standing>();
  for await (const parent of parents()) {
    const olds = judge(await parent.before!.inclusionsOf(withOldPaths(files, parent)), NO_HINTS);
    for (const [index, standing] of excused(faults, olds, parent.renames)) {
      if (standings.get(index) !== "untouched") standings.set(index, standing);
    }
    if (standings.size === faults.length) break;
  }
  const isTold = ({ place }: Judged, index: number): boolean =>
    !standings.has(index) || versions.changed.has(place.path);
  if (!faults.some(isTold)) return [];
  faults = judge(inclusions, await hintsFor(versions));

  const placer = new Placer(levels);
  return faults.flatMap((fault, index): Found[] => {
    if (!isTold(fault, index)) return [];
    const { rule, place, inclusion, subject = null } = fault;
    const finding = diagnosticOf(placer.findingAt(place, rule, fault), place.path);
    finding.symbol = inclusion.source ? subject : null;
    finding.entry!.identity = inclusion.path;
    if (standings.has(index)) finding.status = "existing";
    finding.isTouched = standings.get(index) !== "untouched";
    placer.relate(finding, rule, fault.related);
    return [{ finding, file: place, inclusion }];
  });
}

/** Each old fault excuses one present one, by its index. A directive may have moved anywhere. */
function excused(
  faults: Judged[],
  olds: Judged[],
  renames: Map<string, string>,
): Map<number, Standing> {
  const standings = new Map<number, Standing>();
  let open = olds;
  for (const depth of [3, 2, 1]) {
    const keyOf = (fault: Judged, follow: (path: string) => string): string => {
      const { rule, subject, inclusion, place, key = follow(inclusion.path) } = fault;
      const parts = [`${rule.id}\0${key}\0${subject}`, follow(place.path), inclusion.pull.source];
      return parts.slice(0, depth).join("\0");
    };
    const waiting = groupBy(open, (old) => keyOf(old, (path) => renames.get(path) ?? path));
    for (const [index, fault] of faults.entries()) {
      if (standings.has(index) || !waiting.get(keyOf(fault, (path) => path))?.pop()) continue;
      standings.set(index, depth === 3 ? "untouched" : "touched");
    }
    open = [...waiting.values()].flat();
  }
  return standings;
}
