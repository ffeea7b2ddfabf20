/** Reads the commands of a shell, batch or PowerShell script from top to bottom, taking every branch. */
import { resolve } from '../../host/paths';
import { type Command, LONGEST_TEXT, splitCommands, UNKNOWN } from './command';

export type Shell = 'sh' | 'batch' | 'powershell';

interface Syntax {
  continuation: RegExp;
  comment: RegExp;
  /** Captures the name and the value. */
  assignment: RegExp;
  /** What stands for the script's own folder. */
  ownFolder: RegExp;
  /** Captures the name, if it can be known, and any default. */
  variable: RegExp;
  caseless: boolean;
}

const SYNTAX: Record<Shell, Syntax> = {
  sh: {
    continuation: /\\\n/g,
    comment: /^\s*#/,
    assignment:
      /^\s*(?:(?:export|local|readonly)\s+)?(\w+)=((?:"[^"]*"|'[^']*'|\([^)]*\)|[^\s;])*)\s*(?:[;#].*)?$/,
    ownFolder: /\$\(dirname "?\$\{?(?:0|BASH_SOURCE(?:\[0\])?)\}?"?\)/g,
    variable: /'[^']*'|\\\$|\$\{?(\w+)(?:(?<=\{\w+)(?::?[-=]([^}]*)|[^}]*)\})?|\$\([^)]*\)|`[^`]*`|\$[@*]/g,
    caseless: false,
  },
  batch: {
    continuation: /\^\n/g,
    comment: /^[\s@]*(?:rem\b|::)/i,
    assignment: /^[\s@]*set\s+"?(\w+)=(.*?)(?:(?<=set\s+".*)")?\s*$/i,
    ownFolder: /%~dp0/gi,
    variable: /%%~?\w+|%~?[a-z]*\d(?!\w*%)|%\*|[%!](\w+)(?::[^%!]*)?[%!]/gi,
    caseless: true,
  },
  powershell: {
    continuation: /`\n/g,
    comment: /^\s*#/,
    assignment: /^\s*\$(?:env:)?(\w+)\s*=\s*(.*)$/i,
    ownFolder: /\$PSScriptRoot/gi,
    variable: /'[^']*'|\$\([^)]*\)|(?:\$|(?<=\s)@)\{?(?:env:)?(\w+)\}?/gi,
    caseless: true,
  },
};

export function readShellScript(text: string, shell: Shell, scriptFolder: string): Command[] {
  const syntax = SYNTAX[shell];
  const variables = new Map<string, string>();
  const key = (name: string): string => (syntax.caseless ? name.toLowerCase() : name);
  const expand = (line: string): string =>
    line
      .replace(syntax.ownFolder, () => `${scriptFolder}/`)
      .replace(syntax.variable, (whole, name?: string, fallback?: unknown) => {
        if (/^['\\]/.test(whole)) return whole.replace(/^\\/, '');
        return variables.get(key(name ?? '')) ?? (typeof fallback === 'string' ? fallback : UNKNOWN);
      })
      .slice(0, LONGEST_TEXT);

  const commands: Command[] = [];
  let folder = scriptFolder;
  for (const line of text.replace(syntax.continuation, ' ').split('\n')) {
    if (line.length > LONGEST_TEXT || syntax.comment.test(line)) continue;
    const assignment = syntax.assignment.exec(line);
    if (assignment) {
      const value = expand(assignment[2]);
      variables.set(key(assignment[1]), shell === 'batch' ? value : unquoted(value));
      continue;
    }
    for (const words of splitCommands(expand(line))) {
      const target = /^[@(]*(?:cd|pushd|set-location)$/i.test(words[0]) ? words.at(-1) : undefined;
      if (target === undefined) commands.push({ words, folder });
      else if (words.length > 1 && !target.includes(UNKNOWN)) folder = resolve(folder, target);
    }
  }
  return commands;
}

/** A string's text, or an array's items between spaces. */
function unquoted(value: string): string {
  const items = value.replace(/^@?\((.*)\)$/, '$1').replace(/(["']),\s*(?=["'])/g, '$1 ');
  return splitCommands(items).flat().join(' ');
}
