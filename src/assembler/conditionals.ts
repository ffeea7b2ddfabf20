import type { Diagnostic } from './assembly';
import type { Operation } from './operation';
import type { OperandSyntax } from './parsing/syntax';
import type { Pass } from './pass';
import { SourceError } from './source-error';

interface Block {
  /** The whole block is inside a branch that is left out. */
  buried: boolean;
  active: boolean;
  taken: boolean;
  hadElse: boolean;
  unclosed: Diagnostic;
}

/** The open IF blocks. */
export class Conditionals {
  skipping = false;
  private readonly blocks: Block[] = [];

  constructor(private readonly pass: Pass) {}

  get depth(): number {
    return this.blocks.length;
  }

  open(test: () => boolean): void {
    const { report, dialect } = this.pass;
    const unclosed = report.diagnostic(dialect.unbalancedIf, 'This conditional has no ENDIF');
    const block = { buried: this.skipping, active: false, taken: false, hadElse: false, unclosed };
    this.blocks.push(block);
    this.branch(block, test);
  }

  /** ELSIF, or with no test, ELSE. */
  otherwise(test?: () => boolean): void {
    const block = this.blocks.at(-1);
    if (!block) throw new SourceError('There is no IF for this to belong to');
    if (block.hadElse) this.misplaced('This conditional has had its ELSE');
    if (!test) block.taken &&= block.active || !block.hadElse;
    block.hadElse ||= !test;
    this.branch(block, test ?? (() => true));
  }

  close(): void {
    const block = this.blocks.pop();
    if (!block) this.misplaced('There is no IF for this to close');
    this.skipping = block?.buried ?? false;
  }

  /** Closes the blocks past a depth, with a complaint about each unless they are left on purpose. */
  unwind(depth: number, complain: boolean): void {
    while (this.blocks.length > depth) {
      if (complain) this.pass.report.add(this.blocks[this.blocks.length - 1].unclosed);
      this.close();
    }
  }

  private branch(block: Block, test: () => boolean): void {
    // Set first, so that a test that throws leaves its branch out.
    block.active = false;
    this.skipping = true;
    if (block.buried || block.taken || !test()) return;
    block.active = block.taken = true;
    this.skipping = false;
  }

  private misplaced(message: string): void {
    const { report, dialect } = this.pass;
    report.add(report.diagnostic(dialect.unbalancedIf, message));
  }
}

export function ifDirective(syntax: OperandSyntax, test: (pass: Pass) => boolean): Operation {
  return { syntax, conditional: true, run: (pass) => pass.conditionals.open(() => test(pass)) };
}

export const elseDirective: Operation = {
  syntax: 'none',
  conditional: true,
  run: (pass) => pass.conditionals.otherwise(),
};

export const endifDirective: Operation = {
  syntax: 'none',
  conditional: true,
  run: (pass) => pass.conditionals.close(),
};
