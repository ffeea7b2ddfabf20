/** From bytes to a source that both dialects assemble back to them. */
import { hex16, hex8, hexDigits } from '../base/hex';
import { disassemble, type Disassembly } from './disassemble';
import { type Block, type Flow, followFlow } from './flow';

const BYTES_A_LINE = 8;
const LONGEST_STRING = 40;
/** Long enough not to be chance, and with nothing that either dialect treats specially. */
const TEXT = new RegExp(`^(?=.{0,3}[A-Za-z]{3})[A-Za-z0-9 .,:!?'()*+=/-]{6,${LONGEST_STRING}}`);

/** With no entry point, the flow is followed from the first byte. */
export function writeSource(blocks: readonly Block[], entry?: number): string {
  const flow = followFlow(blocks, entry ?? blocks.at(0)?.address ?? 0);
  const label = (address: number): string | undefined => {
    if (!flow.labelled.has(address)) return undefined;
    if (address === entry) return 'start';
    return (flow.instructions.has(address) ? 'L' : 'D') + hexDigits(address, 4);
  };
  const lines = blocks.flatMap((block) => [
    line('', 'org', hex16(block.address)),
    ...blockLines(block, flow, label),
    '',
  ]);
  return [...lines, line('', 'end', entry === undefined ? '' : (label(entry) ?? hex16(entry))), ''].join(
    '\n',
  );
}

function line(label: string, mnemonic: string, operand: string, comment?: string): string {
  const statement = label.padEnd(8) + mnemonic.padEnd(8) + operand;
  return comment ? `${statement.padEnd(39)} ; ${comment}` : statement.trimEnd();
}

function blockLines(block: Block, flow: Flow, label: (address: number) => string | undefined): string[] {
  const lines: string[] = [];
  // Bytes that a later block loads over are plain data.
  const shown = (address: number): boolean => flow.blockAt[address] === block;
  const end = block.address + block.bytes.length;
  for (let address = block.address; address < end;) {
    const name = (shown(address) ? label(address) : undefined) ?? '';
    const decoded = shown(address) ? flow.instructions.get(address) : undefined;
    if (decoded) {
      if (comesBackTheSame(decoded, address)) {
        const { mnemonic, operand } = disassemble(flow.peek, address, label);
        const pointer = flow.pointers.get(address);
        const pointed = pointer === undefined ? undefined : label(pointer);
        lines.push(line(name, mnemonic, pointed ? `#${pointed}` : operand, hexDigits(address, 4)));
      } else {
        lines.push(
          line(name, 'fcb', decoded.bytes.map(hex8).join(','), `${hexDigits(address, 4)} ${decoded.text}`),
        );
      }
      if (flow.deadEnds.has(address)) lines.push('');
      address += decoded.length;
      continue;
    }
    let stop = address + 1;
    while (stop < Math.min(end, address + LONGEST_STRING) && !flow.instructions.has(stop) && !label(stop))
      stop++;
    const data = dataStatement(block.bytes.subarray(address - block.address, stop - block.address));
    lines.push(line(name, data.mnemonic, data.operand));
    address += data.length;
  }
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function dataStatement(bytes: Uint8Array): { mnemonic: string; operand: string; length: number } {
  const characters = String.fromCharCode(...bytes);
  const text = TEXT.exec(characters)?.[0];
  if (text) return { mnemonic: 'fcc', operand: `"${text}"`, length: text.length };
  let length = 1;
  while (length < Math.min(bytes.length, BYTES_A_LINE) && !TEXT.test(characters.slice(length))) length++;
  return { mnemonic: 'fcb', operand: Array.from(bytes.subarray(0, length), hex8).join(','), length };
}

function comesBackTheSame(
  { instruction, undocumented, bytes, operand, target }: Disassembly,
  address: number,
): boolean {
  if (!instruction || undocumented) return false;
  const postbyte = bytes[instruction.opcode > 0xff ? 2 : 1];
  if (instruction.mode === 'registerList') return postbyte !== 0;
  const fromPc = operand.includes(',pcr');
  // The CPU ignores the register bits of a PC-relative postbyte, and an assembler leaves them clear.
  if (fromPc && postbyte & 0x60) return false;
  // A short offset can reach round the end of memory, which an assembler takes to be out of range.
  const short = instruction.mode === 'relative8' || (fromPc && operand.includes('<'));
  return !short || Math.abs((target ?? address) - address) < 0x100;
}
