// The language server: turns the protocol's messages into calls on each project's workspace.

import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionParams,
  type Connection,
  createConnection,
  type InitializeParams,
  type InitializeResult,
  LSPErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import { getOrInsert } from "../base/collections.js";
import { VERSION } from "../base/version.js";
import { completionAt } from "../kdoc/completion.js";
import type { Request } from "../run/request.js";
import { ACTION_KINDS, codeActions } from "./actions.js";
import { Client, SOURCE } from "./client.js";
import { fileOf, placeOf } from "./places.js";
import { TextDocument } from "./text-document.js";
import { Workspace } from "./workspace.js";

const POLL_INTERVAL_MS = 500;

const DESCRIPTION: InitializeResult = {
  serverInfo: { name: SOURCE, version: VERSION },
  capabilities: {
    positionEncoding: "utf-16",
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
    codeActionProvider: { codeActionKinds: ACTION_KINDS },
    completionProvider: { triggerCharacters: ["@"] },
  },
};

interface OpenDocument {
  root: string;
  document: TextDocument;
  workspace: Workspace;
}

/** The connection ends the process when the editor says so, closes the input, or dies. */
export function serve(request: Request): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize((params) => {
    listen(connection, request, params);
    return DESCRIPTION;
  });
  connection.listen();
}

function listen(connection: Connection, request: Request, params: InitializeParams): void {
  const { capabilities, workspaceFolders, rootUri } = params;
  const takesRelated = capabilities.textDocument?.publishDiagnostics?.relatedInformation === true;
  const client = new Client(connection, takesRelated);
  const folders = [...(workspaceFolders ?? []).map(({ uri }) => uri), rootUri ?? ""]
    .flatMap((uri) => fileOf(uri) ?? [])
    .concat(request.folder);
  const workspaces = new Map<string, Workspace>();
  const open = new Map<string, OpenDocument>();

  const close = (uri: string): void => {
    open.get(uri)?.workspace.remove(uri);
    open.delete(uri);
  };
  const add = (document: TextDocument): void => {
    close(document.uri);
    const { root, path } = placeOf(document.uri, folders);
    const make = (): Workspace => new Workspace({ ...request, folder: root }, client);
    const workspace = getOrInsert(workspaces, root, make);
    open.set(document.uri, { root, document, workspace });
    workspace.add(document, path);
  };
  /** Edits for a text that has changed since would land in the wrong place. */
  const answer = async <T>(
    uri: string,
    give: (placed: OpenDocument) => Promise<T[]>,
  ): Promise<T[]> => {
    const placed = open.get(uri);
    if (!placed) return [];
    const { document } = placed;
    const items = await give(placed);
    if (placed.document === document) return items;
    throw new ResponseError(LSPErrorCodes.ContentModified, "the text has changed");
  };

  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
    add(new TextDocument(uri, languageId, version, text)),
  );
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const [placed, last] = [open.get(uri), contentChanges.at(-1)];
    if (!placed || !last) return;
    placed.document = new TextDocument(uri, placed.document.languageId, version, last.text);
    placed.workspace.change(placed.document);
  });
  connection.onDidSaveTextDocument(({ textDocument: { uri } }) =>
    open.get(uri)?.workspace.refresh(),
  );
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => close(uri));
  connection.onCodeAction((asked) =>
    answer(asked.textDocument.uri, ({ workspace, document }) =>
      codeActions(workspace, document, asked),
    ),
  );
  connection.onCompletion((asked) =>
    answer(asked.textDocument.uri, (placed) => completions(placed, asked)),
  );
  setInterval(() => {
    // `git init`, or a first configuration file, can give a buffer another root.
    for (const { document, root } of [...open.values()])
      if (placeOf(document.uri, folders).root !== root) add(document);
    for (const workspace of workspaces.values()) workspace.poll();
  }, POLL_INTERVAL_MS).unref();
}

async function completions(
  { workspace, document }: OpenDocument,
  { position }: CompletionParams,
): Promise<CompletionItem[]> {
  const macros = await workspace.macrosIn(document);
  const completion = macros && completionAt(document.text, macros, document.offsetOf(position));
  if (!completion) return [];
  const { range } = document.textEdit(document.editOf({ ...completion, text: "" }));
  return completion.choices.map(({ label, text, isDescribed }, at) => ({
    label,
    kind: CompletionItemKind.Field,
    detail: isDescribed ? undefined : "not described",
    sortText: String(at).padStart(6, "0"),
    textEdit: { range, newText: text },
  }));
}
