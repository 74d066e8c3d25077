// Writes over a user's file, so that neither a full disk nor a crash loses what it held.

import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { loadBuiltin } from "../base/builtins.js";
import { errorCode, reasonOf, UserError } from "../base/errors.js";
import { onDisk } from "../base/file-names.js";
import { isWellFormed } from "../base/surrogates.js";
import { realPath, statusOf } from "./disk.js";

/**
 * These say that no new file can take the old one's place: its folder is read-only, it is mounted
 * into a container by itself, or its owner is someone to whom we cannot give a file.
 */
const CANNOT_SWAP = ["EACCES", "EPERM", "EROFS", "EBUSY", "EINVAL"];
/** `/dev/stdout` may lead to an ordinary file, which the shell holds open and must not lose. */
const OPEN_DESCRIPTOR = /^\/(?:dev\/(?:std(?:out|err)$|fd\/)|proc\/)/;

/** Writes a report to a new file, over an old one, or into a device or pipe. */
export function writeReport(path: string, content: string | Buffer): void {
  const status = statusOf(path);
  if (status?.isFile() && !OPEN_DESCRIPTOR.test(resolve(path))) {
    return replaceFile(path, Buffer.from(content));
  }
  try {
    fs.writeFileSync(onDisk(path), content);
  } catch (error) {
    if (!status && statusOf(path)?.isFile()) fs.rmSync(onDisk(realPath(path)));
    throw error;
  }
}

/**
 * Gives a file new content. It keeps its mode, owner, group and extended attributes, and a symbolic
 * link to it stays a link. Its other hard links keep the old content.
 */
export function replaceFile(path: string, content: Buffer): void {
  const target = realPath(path);
  const status = fs.statSync(onDisk(target));
  fs.accessSync(onDisk(target), fs.constants.W_OK);
  try {
    swap(target, status, content);
  } catch (error) {
    if (!CANNOT_SWAP.includes(errorCode(error) ?? "")) throw error;
    if (status.nlink > 1) {
      throw new UserError(
        "it can only be written in place, which would change its other hard links too",
      );
    }
    overwrite(target, content);
  }
}

/** Renames a finished copy over the file, so that the file is whole at every moment. */
function swap(target: string, { mode, uid, gid }: fs.Stats, content: Buffer): void {
  const temporary = join(dirname(target), `.kdoc-lint-${process.pid}.tmp`);
  const name = onDisk(temporary);
  fs.writeFileSync(name, "", { flag: "wx", mode: 0o600 });
  try {
    const made = fs.statSync(name);
    if (made.uid !== uid || made.gid !== gid) fs.chownSync(name, uid, gid);
    copyAttributes(target, temporary);
    writeDurably(temporary, content, "r+");
    fs.chmodSync(name, mode);
    fs.renameSync(name, onDisk(target));
  } catch (error) {
    fs.rmSync(name, { force: true });
    throw error;
  }
}

/**
 * Node.js cannot read extended attributes or access control lists, but `cp -a` copies them. A file
 * is still written where there is no such `cp`.
 */
function copyAttributes(from: string, to: string): void {
  // A name that is not UTF-8 cannot be passed to a program.
  if (process.platform === "win32" || !isWellFormed(from)) return;
  loadBuiltin("node:child_process").spawnSync("cp", ["-a", from, to], { stdio: "ignore" });
}

/**
 * Writes into the file itself, which keeps all that is attached to it. A crash could leave it half
 * written, so a copy of the old content is on disk until the new content is.
 */
function overwrite(target: string, content: Buffer): void {
  const old = fs.readFileSync(onDisk(target));
  const backup = backUp(target, old);
  try {
    writeDurably(target, content, "r+");
  } catch (error) {
    try {
      writeDurably(target, old, "r+");
    } catch {
      throw new UserError(`${reasonOf(error)}; its old content is in ${backup}`);
    }
    fs.rmSync(onDisk(backup));
    throw error;
  }
  fs.rmSync(onDisk(backup));
}

/** Returns the path of the copy. It lies beside the file, unless that folder is read-only. */
function backUp(target: string, content: Buffer): string {
  const writeIn = (folder: string): string => {
    const backup = join(folder, `${basename(target)}.kdoc-lint-${process.pid}.orig`);
    try {
      writeDurably(backup, content, "wx");
    } catch (error) {
      if (errorCode(error) !== "EEXIST" && statusOf(backup)) fs.rmSync(onDisk(backup));
      throw error;
    }
    return backup;
  };
  try {
    return writeIn(dirname(target));
  } catch (error) {
    if (!CANNOT_SWAP.includes(errorCode(error) ?? "")) throw error;
    return writeIn(loadBuiltin("node:os").tmpdir());
  }
}

/** The file is cut to length last, so that old content can be put back even on a full disk. */
function writeDurably(path: string, content: Buffer, flags: "r+" | "wx"): void {
  const descriptor = fs.openSync(onDisk(path), flags, 0o600);
  try {
    fs.writeFileSync(descriptor, content);
    fs.ftruncateSync(descriptor, content.length);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
