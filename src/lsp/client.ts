// All that the server tells the editor unasked.

import {
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  MessageType,
  ShowMessageNotification,
  type ShowMessageParams,
} from "vscode-languageserver";
import type { Finding, Level } from "../engine/finding.js";
import type { Notice } from "../engine/result.js";
import { rangeOf, type TextDocument } from "./text-document.js";

export const SOURCE = "kdoc-lint";

const SEVERITIES: Record<Level, DiagnosticSeverity> = {
  note: DiagnosticSeverity.Information,
  warning: DiagnosticSeverity.Warning,
  error: DiagnosticSeverity.Error,
};

/** What is shown for one buffer. */
export interface Verdict {
  findings: Finding[];
  notices: Notice[];
}

type UriOf = (path: string) => string;

export class Client {
  private readonly warnings = new Map<string, string>();

  constructor(
    private readonly connection: Connection,
    private readonly takesRelated: boolean,
  ) {}

  /** `document` is given if the file is open. */
  publish(
    uri: string,
    { findings, notices }: Verdict,
    uriOf: UriOf,
    document?: TextDocument,
  ): void {
    const diagnostics = findings.map((finding): Diagnostic => {
      const relatedInformation = finding.related?.map(({ path, message, ...region }) => ({
        location: { uri: path === undefined ? uri : uriOf(path), range: rangeOf(region) },
        message,
      }));
      return {
        ...diagnosticOf(finding, document),
        ...(this.takesRelated && { relatedInformation }),
      };
    });
    this.send(uri, diagnostics.concat(notices.map(diagnosticOfNotice)), document?.version);
  }

  clear(uri: string): void {
    this.send(uri, []);
  }

  /** Shows a message, unless it was the last on its subject. None says that all is well again. */
  warnOnce(subject: string, message: string | undefined): void {
    if (message === undefined) return void this.warnings.delete(subject);
    if (this.warnings.get(subject) === message) return;
    this.warnings.set(subject, message);
    // `window.showErrorMessage` is a request, for which some editors open a prompt.
    const params: ShowMessageParams = { type: MessageType.Error, message: `${SOURCE}: ${message}` };
    this.connection.sendNotification(ShowMessageNotification.type, params).catch(whenGone);
  }

  log(message: string): void {
    this.connection.console.log(message);
  }

  private send(uri: string, diagnostics: Diagnostic[], version?: number): void {
    this.connection.sendDiagnostics({ uri, version, diagnostics }).catch(whenGone);
  }
}

export function diagnosticOf(finding: Finding, document?: TextDocument): Diagnostic {
  const { status, level, rule, message } = finding;
  return {
    range: document ? document.rangeOf(finding) : rangeOf(finding),
    severity: status === "new" ? SEVERITIES[level] : DiagnosticSeverity.Hint,
    source: SOURCE,
    code: rule,
    message,
  };
}

/** Such as that an ignore comment names no rule. */
function diagnosticOfNotice({ line = 1, message }: Notice): Diagnostic {
  const range = rangeOf({ line, column: 1, endLine: line, endColumn: 1 });
  return { range, severity: SEVERITIES.note, source: SOURCE, message };
}

/** An editor that has stopped listening has gone. */
function whenGone(): never {
  process.exit(1);
}
