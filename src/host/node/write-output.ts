import * as fs from 'node:fs';
import { InputError } from '../../base/input-error';
import { type Destination, nameOf } from '../output-guard';
import { basename, dirname } from '../paths';
import { FileIdentities } from '../same-file';
import { nodeFiles, systemReason } from './node-files';

export interface Output extends Destination {
  data: Uint8Array | string;
  /** Its folder is to be made if it is not there. */
  makesFolder?: boolean;
}

/** An output that is written beside its file, ready to take its place. */
interface Staged extends Output {
  target: string;
  temporary: string;
  /** What the file held, if it was there. */
  old?: Uint8Array;
}

/** On Windows these name a device in every folder. Node would make a file that Explorer cannot delete. */
const WINDOWS_DEVICE = /^(nul|con|prn|aux|com\d|lpt\d):?$/i;
/** How Windows refuses to replace a file that is open in another program, and Linux one that is mounted. */
const HELD = ['EPERM', 'EBUSY', 'EACCES'];
const STANDARD_OUTPUT = 1;

export function writeOutput(path: string, data: Output['data']): void {
  writeOutputs([{ path, data }]);
}

/** As `writeOutput`, but it makes the folder first. */
export function writeInFolder(path: string, data: Output['data']): void {
  writeOutputs([{ path, data, makesFolder: true }]);
}

/** All or none: each is written beside its file, and they take their places only when all are ready. */
export function writeOutputs(outputs: readonly Output[]): void {
  const identities = new FileIdentities(nodeFiles);
  const staged: Staged[] = [];
  const replaced: Staged[] = [];
  try {
    for (const output of outputs) {
      const { path, data } = output;
      if (staged.some((other) => identities.same(other.path, path))) throw namedTwice(output);
      writing(output, () => {
        if (writeToDevice(output)) return;
        // Windows refuses to make a root, even though it is there.
        if (output.makesFolder && !fs.existsSync(dirname(path)))
          fs.mkdirSync(dirname(path), { recursive: true });
        const exists = fs.existsSync(path);
        const target = exists ? identities.realPath(path) : path;
        const temporary = `${target}.${process.pid}.${staged.length}.tmp`;
        staged.push({ ...output, target, temporary, old: exists ? fs.readFileSync(path) : undefined });
        fs.writeFileSync(temporary, data);
      });
    }
    for (const each of staged) {
      // Where the disk ignores case, two new names may turn out to be one.
      if (!each.old && fs.existsSync(each.target)) throw namedTwice(each);
      writing(each, () => replace(each, () => replaced.push(each)));
    }
  } catch (error) {
    for (const { target, old } of replaced)
      writing({ path: target }, () => (old ? overwrite(fs.openSync(target, 'r+'), old) : fs.rmSync(target)));
    throw error;
  } finally {
    for (const { temporary } of staged) if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
}

/** A device or a pipe must not be replaced. False for anything else. */
function writeToDevice({ path, data }: Output): boolean {
  const device = process.platform === 'win32' && WINDOWS_DEVICE.exec(basename(path))?.[1].toUpperCase();
  if (!device && (!fs.existsSync(path) || fs.statSync(path).isFile())) return false;
  try {
    if (device === 'CON') fs.writeFileSync(STANDARD_OUTPUT, data);
    else if (device !== 'NUL') fs.writeFileSync(device ? `\\\\.\\${device}` : path, data);
  } catch (error) {
    if (codeOf(error) !== 'EPIPE') throw error;
  }
  return true;
}

/** An emulator that has a file open lets it be written, though not replaced. */
function replace({ temporary, target, data, old }: Staged, changed: () => void): void {
  try {
    fs.renameSync(temporary, target);
    changed();
  } catch (error) {
    if (!old || !HELD.includes(codeOf(error))) throw error;
    const descriptor = fs.openSync(target, 'r+');
    changed();
    overwrite(descriptor, data);
  }
}

function overwrite(descriptor: number, data: Output['data']): void {
  try {
    fs.writeFileSync(descriptor, data);
    fs.ftruncateSync(descriptor, Buffer.byteLength(data));
  } finally {
    fs.closeSync(descriptor);
  }
}

function namedTwice(output: Output): InputError {
  return new InputError(`${nameOf(output)} is named for two outputs; give each a file of its own`);
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

function writing(output: Destination, write: () => unknown): void {
  try {
    write();
  } catch (error) {
    const reason =
      codeOf(error) === 'EBUSY'
        ? 'another program has it locked; close it there, or eject it from the emulator'
        : systemReason(error);
    throw new InputError(`cannot write ${nameOf(output)}: ${reason}`);
  }
}
