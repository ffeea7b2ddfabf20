/** An operation in column 1 is a label. With no operand, or one that lwasm takes for a comment, the line assembles. */
import { TextEdit } from 'vscode-languageserver';
import type { AssemblySymbol, Occurrence } from '../../assembler/assembly';
import { mnemonics } from '../../isa/instructions';
import { blocksOf } from '../blocks';
import { decodeStep, goesOn } from '../flow/step';
import { indentNear } from '../formatting/indentation';
import { operandNames, PLACEHOLDER } from '../names/written-names';
import type { Program } from '../program';
import type { Warning } from './warning';

/** Without it, both branches of a conditional are assembled, or neither. */
const BARE_DIRECTIVE = 'else';
const BARE_INSTRUCTIONS = new Set([...mnemonics].filter(([, modes]) => modes.inherent).map(([name]) => name));

export function operationsAsLabels(program: Program): Warning[] {
  const { assembly, dialect } = program;
  const macros = new Map(
    assembly.occurrences
      .filter(({ kind, role }) => kind === 'macro' && role === 'definition')
      .map((macro) => [dialect.macroKey(macro.name), macro]),
  );
  // Spares a parse of the lines where a label has bytes beside it.
  const lone = assembly.symbols.filter(({ kind, at, nextPlacement = 0 }) => {
    const next = assembly.placements.at(nextPlacement)?.at;
    return kind === 'label' && (next?.line !== at?.line || next?.file !== at?.file);
  });
  return lone.flatMap((label): Warning | [] => {
    const { name, at } = label;
    if (!at) return [];
    const keyword = name.toLowerCase();
    const hasOperand = (): boolean => /^\S+\s+[#*]/.test(program.source(at.file).lines[at.line - 1]);
    const isBuiltIn =
      BARE_INSTRUCTIONS.has(keyword) ||
      keyword === BARE_DIRECTIVE ||
      (mnemonics.has(keyword) && hasOperand());
    const macro = isBuiltIn ? undefined : macros.get(dialect.macroKey(name));
    if (!isBuiltIn && (!macro || takesArguments(macro, program))) return [];
    const source = program.source(at.file);
    const { text, operation, label: written } = source.line(at.line - 1);
    if (operation || written?.text !== name || text[written.end] === ':') return [];
    if (isUsed(name, program) || namesWhatFollows(label, program)) return [];
    return {
      code: 'operation-as-label',
      at,
      length: name.length,
      message: `"${name}" is read as a label here, and does nothing; indent it, or add a colon if a label is meant`,
      fix: {
        title: 'Indent the operation',
        edit: TextEdit.insert(
          { line: at.line - 1, character: written.start },
          indentNear(source, at.line - 1) ?? '\t',
        ),
      },
    };
  });
}

function takesArguments({ at }: Occurrence, program: Program): boolean {
  const source = program.source(at.file);
  const body = blocksOf(source).find(({ first }) => first === at.line - 1);
  return source.lines.slice(at.line, body?.last).some((text) => PLACEHOLDER.test(text));
}

/** By the text, so that a use in a skipped branch counts. */
function isUsed(name: string, program: Program): boolean {
  const { assembly, dialect } = program;
  if (
    assembly.occurrences.some((use) => use.name === name && use.kind === 'symbol' && use.role === 'reference')
  )
    return true;
  return assembly.files.some((file) => {
    const source = program.source(file);
    return source.lines.some(
      (text, line) =>
        text.includes(name) &&
        operandNames(source.line(line), dialect).names.some((use) => use.text === name),
    );
  });
}

/** A routine called `mul` or `sync` that nothing calls yet: as an instruction, nothing could reach it. */
function namesWhatFollows({ name, nextPlacement: next }: AssemblySymbol, { assembly }: Program): boolean {
  const { symbols, placements, bytes } = assembly;

  if (!next || next >= placements.length || /^(?:rt[si]|else)$/i.test(name)) return false;
  if (symbols.some((other) => other.kind === 'label' && other.nextPlacement === next && other.name !== name))
    return false;
  const previous = placements[next - 1];
  const step = previous.kind === 'code' ? decodeStep(bytes, previous, next - 1) : undefined;
  return step !== undefined && !goesOn(step);
}
