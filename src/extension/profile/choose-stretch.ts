import * as vscode from 'vscode';
import { parseNumber } from '../../base/parse-number';
import type { Stretch, StretchRange } from '../../debugger/profile/stretch';
import { grouped } from '../../base/figures';

export interface ChosenStretch {
  title: string;
  stretch: Stretch;
}

const CHOICES = [
  { label: 'The last frame', description: 'from one fall of FS to the next', stretch: 'frame' },
  { label: 'The last second', stretch: 'second' },
  { label: 'Since the last stop', stretch: 'sinceStop' },
  { label: 'All of history', stretch: 'history' },
  { label: 'A range of frames…', unit: 'frames' },
  { label: 'A range of cycles…', unit: 'cycles' },
] as const;

export async function chooseStretch(): Promise<ChosenStretch | undefined> {
  const choice = await vscode.window.showQuickPick(CHOICES, { title: 'Profile' });
  if (!choice) return undefined;
  if ('stretch' in choice) return { title: choice.label, stretch: choice.stretch };

  const { unit } = choice;
  const text = await vscode.window.showInputBox({
    title: `Profile a range of ${unit}`,
    prompt: "Counted from the program's first instruction, up to but not including the second number.",
    placeHolder: '100-150',
    validateInput: (typed) =>
      parseRange(typed, unit) ? undefined : 'Give two numbers, the lower first: 100-150',
  });
  const stretch = text === undefined ? undefined : parseRange(text, unit);
  const name = unit === 'frames' ? 'Frames' : 'Cycles';
  return stretch && { title: `${name} ${grouped(stretch.from)} to ${grouped(stretch.to)}`, stretch };
}

function parseRange(text: string, unit: StretchRange['unit']): StretchRange | undefined {
  const parts = text
    .replaceAll(',', '')
    .trim()
    .split(/\s*(?:-|\.\.|to)\s*|\s+/);
  const [from, to] = [0, 1].map((index) => parseNumber(parts.at(index) ?? ''));
  return parts.length === 2 && from !== undefined && to !== undefined && from < to
    ? { unit, from, to }
    : undefined;
}
