// A small editor that talks to the built server over pipes, for the tests and the benchmark.

import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";

export class Editor {
  /** The latest diagnostics for each address. */
  diagnostics = new Map();
  /** What the user was shown. */
  shown = [];
  stderr = "";
  #texts = new Map();
  #versions = new Map();
  #events = new EventEmitter();
  #unread = Buffer.alloc(0);
  #requests = 0;

  constructor([command, ...args], options) {
    this.server = spawn(command, args, options);
    this.ended = once(this.server, "close").then(([code]) => code);
    this.server.stderr.on("data", (chunk) => (this.stderr += chunk));
    this.server.stdout.on("data", (chunk) => this.#take(chunk));
  }

  async initialize(params = {}) {
    const given = { processId: process.pid, rootUri: null, capabilities: {}, ...params };
    const { capabilities } = await this.request("initialize", given);
    this.notify("initialized", {});
    return capabilities;
  }

  notify(method, params, id) {
    const body = JSON.stringify({ jsonrpc: "2.0", id, method, params });
    this.server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  async request(method, params) {
    const id = ++this.#requests;
    this.notify(method, params, id);
    const { result, error } = await this.#next((message) => message.id === id);
    if (error) throw new Error(error.message);
    return result;
  }

  /** This and the next two resolve to the diagnostics that answer them. */
  open(uri, text, languageId = "c") {
    const version = this.#edit(uri, text);
    this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version, text } });
    return this.#published(uri);
  }

  change(uri, text) {
    const textDocument = { uri, version: this.#edit(uri, text) };
    this.notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    return this.#published(uri);
  }

  save(uri) {
    this.notify("textDocument/didSave", { textDocument: { uri } });
    return this.#published(uri);
  }

  close(uri) {
    this.notify("textDocument/didClose", { textDocument: { uri } });
  }

  /** `line` counts from 0. Each action gets the text that it leaves as `result`. */
  async actions(uri, line, only) {
    const at = { line, character: 0 };
    const actions = await this.request("textDocument/codeAction", {
      textDocument: { uri },
      range: { start: at, end: at },
      context: { diagnostics: [], only },
    });
    const text = this.#texts.get(uri);
    return actions.map((action) => ({ ...action, result: edited(text, action.edit.changes[uri]) }));
  }

  #edit(uri, text) {
    this.#texts.set(uri, text);
    this.#versions.set(uri, (this.#versions.get(uri) ?? 0) + 1);
    return this.#versions.get(uri);
  }

  async #published(uri) {
    const version = this.#versions.get(uri);
    const isAnswer = ({ params }) => params?.uri === uri && params.version >= version;
    return (await this.#next(isAnswer)).params.diagnostics;
  }

  #next(isWanted) {
    return new Promise((resolve, reject) => {
      const onEnd = () => reject(new Error(`the server has ended: ${this.stderr}`));
      const onMessage = (message) => {
        if (!isWanted(message)) return;
        this.#events.off("message", onMessage);
        this.server.off("close", onEnd);
        resolve(message);
      };
      this.#events.on("message", onMessage);
      this.server.on("close", onEnd);
    });
  }

  /** Throws at any output that is not protocol. */
  #take(chunk) {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    for (let end; (end = this.#unread.indexOf("\r\n\r\n")) >= 0;) {
      const length = Number(/^Content-Length: (\d+)$/.exec(this.#unread.subarray(0, end))[1]);
      const body = this.#unread.subarray(end + 4, end + 4 + length);
      if (body.length < length) return;
      this.#unread = this.#unread.subarray(end + 4 + length);
      const message = JSON.parse(body);
      const { method, params } = message;
      if (method === "window/showMessage") this.shown.push(params.message);
      if (method === "textDocument/publishDiagnostics")
        this.diagnostics.set(params.uri, params.diagnostics);
      this.#events.emit("message", message);
    }
  }
}

export function edited(text, edits) {
  const lines = text.split(/(?<=\n)/);
  const offsetOf = ({ line, character }) => lines.slice(0, line).join("").length + character;
  return edits
    .map(({ range, newText }) => [offsetOf(range.start), offsetOf(range.end), newText])
    .sort(([a], [b]) => b - a)
    .reduce((all, [start, end, newText]) => all.slice(0, start) + newText + all.slice(end), text);
}
