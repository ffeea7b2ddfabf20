import { TextEdit } from 'vscode-languageserver';
import type { SourceLocation } from '../../assembler/assembly';
import { basename } from '../../host/paths';
import { writtenAt } from '../flow/code-graph';
import type { Step } from '../flow/step';
import type { LineParts } from '../line-parts';
import type { Program } from '../program';
import { rangeOf } from '../ranges';
import type { Marked } from './warning';

/** An instruction as the source has it: its own line, or the call of the macro that made it. */
export class WrittenStep implements Marked {
  readonly at: SourceLocation;
  readonly length: number;
  readonly parts: LineParts;
  /** The line is this instruction and no other, so that it can be edited. */
  readonly isOwnLine: boolean;

  constructor(
    readonly step: Step,
    program: Program,
  ) {
    this.at = writtenAt(step.placement);
    this.parts = program.source(this.at.file).line(this.at.line - 1);
    this.isOwnLine = this.at === step.placement.at;
    this.length = this.parts.operation?.text.length ?? 1;
  }

  /** `line 12`, with the file if it is not the one that the message is in. */
  placeFrom({ at }: Marked): string {
    return `line ${this.at.line}${this.at.file === at.file ? '' : ` of ${basename(this.at.file)}`}`;
  }

  /** Puts another instruction in its place, in its case, keeping the operand's column. */
  rewrite(mnemonic: string, operand: string): TextEdit {
    const { operands, operandsStart, operandsEnd } = this.parts;
    const start = this.at.column - 1;
    const hasOperand = operands?.length !== 0;
    const text = this.spell(mnemonic, operand);
    const end = hasOperand ? Math.max(operandsEnd, operandsStart) : start + this.length;
    return TextEdit.replace(rangeOf(this.at.line - 1, { start, end }), text);
  }

  /** Adds an instruction on a line of its own below, laid out like this one. */
  append(mnemonic: string, operand: string): TextEdit {
    const { text } = this.parts;
    const indent = text.slice(0, this.at.column - 1).replace(/\S/g, ' ');
    const position = { line: this.at.line, character: 0 };
    return TextEdit.insert(position, `${indent}${this.spell(mnemonic, operand)}\n`);
  }

  private spell(mnemonic: string, operand: string): string {
    const { text, operation, operands, operandsStart, keyword } = this.parts;
    const own = operands?.length && operation ? text.slice(operation.end, operandsStart) : undefined;
    const gap = own ?? (text.slice(0, this.at.column).includes('\t') ? '\t' : ' ');
    const spelled = operand ? mnemonic + gap + operand : mnemonic;
    return operation?.text === keyword ? spelled : spelled.toUpperCase();
  }
}
