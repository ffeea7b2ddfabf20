/** Reads the commands that a Makefile would run. */
import { basename, extname, relative, resolve } from '../../host/paths';
import type { Command } from './command';
import { indexOutsideBrackets, MakeVariables, stemOf, words } from './make-variables';
import { readShellScript } from './shell-script';

const MOST_TARGETS = 2000;
const LONGEST_CHAIN = 20;

interface Rule {
  targets: string[];
  /** With `%` for the stem, in a pattern rule. */
  prerequisites: string[];
  /** The target pattern of a static pattern rule. */
  pattern?: string;
  recipe: string[];
  /** A variable set for these targets alone. */
  assignment?: string;
}

type ReadText = (path: string) => string | undefined;

/** Those of the default goal come first, then other targets', then those of pattern rules that fit `source`. */
export function readMakefile(text: string, folder: string, source: string, read: ReadText): Command[] {
  const makefile = new Makefile(folder, read);
  makefile.parse(text);
  return makefile.commands(source);
}

class Makefile {
  private readonly variables: MakeVariables;
  private readonly rules: Rule[] = [];
  private readonly included = new Set<string>();
  private readonly visited = new Set<string>();
  private readonly found: Command[] = [];

  constructor(
    private readonly folder: string,
    private readonly read: ReadText,
  ) {
    this.variables = new MakeVariables(new Map(Object.entries({ CURDIR: '.', PWD: '.' })));
  }

  parse(text: string): void {
    const branches: { active: boolean; taken: boolean }[] = [];
    let rule: Rule | undefined;
    for (const whole of text.replace(/\\\n\s*/g, ' ').split('\n')) {
      const line = whole.replace(/#.*/, '').trim();
      const active = branches.every((branch) => branch.active);
      const last = branches.at(-1);
      if (rule && whole.startsWith('\t')) {
        if (active) rule.recipe.push(whole);
      } else if (/^(?:ifn?(?:eq|def)|define)\b/.test(line)) {
        const holds = !line.startsWith('define') && this.holds(line);
        branches.push({ active: holds, taken: holds });
      } else if (last && /^else\b/.test(line)) {
        last.active = !last.taken && (line === 'else' || this.holds(line.slice(4).trim()));
        last.taken ||= last.active;
      } else if (/^end[ie]f\b/.test(line)) {
        branches.pop();
      } else if (active && line) {
        rule = this.statement(line);
      }
    }
  }

  commands(source: string): Command[] {
    const goals = this.rules.flatMap(({ targets }) => targets).filter((name) => !/^\.[A-Z]|%/.test(name));
    for (const goal of [...words(this.variables.expand('$(.DEFAULT_GOAL)')), ...goals])
      this.visit(goal, this.variables, 0);
    for (const { targets, prerequisites } of this.rules) {
      const stem = [relative(this.folder, source), basename(source)]
        .flatMap((name) =>
          prerequisites.flatMap((pattern) => (pattern.includes('%') ? (stemOf(pattern, name) ?? []) : [])),
        )
        .at(0);
      if (stem && extname(source)) this.visit(targets[0].replace('%', stem), this.variables, 0);
    }
    return this.found;
  }

  private holds(line: string): boolean {
    const [, negated, test, operands = ''] = /^if(n?)(eq|def)\s*(.*)$/.exec(line) ?? [];
    const text = this.variables.expand(test === 'def' ? `$(${operands})` : operands);
    const [, left = '', right = ''] =
      /^\((.*?),(.*)\)$/.exec(text) ?? /^["'](.*?)["']\s+["'](.*)["']$/.exec(text) ?? [];
    return (test === 'def' ? text !== '' : left.trim() === right.trim()) !== Boolean(negated);
  }

  /** Gives the rule that the line begins, if it does. */
  private statement(line: string): Rule | undefined {
    if (this.variables.assign(line)) return undefined;
    if (/^[-s]?include\s/.test(line)) {
      for (const name of words(this.variables.expand(line)).slice(1)) {
        const path = resolve(this.folder, name);
        if (this.included.has(path)) continue;
        this.included.add(path);
        this.parse(this.read(path) ?? '');
      }
      return undefined;
    }
    const colon = indexOutsideBrackets(line, ':');
    const targets = words(this.variables.expand(line.slice(0, Math.max(colon, 0))));
    if (targets.length === 0) return undefined;
    const [rest, ...recipe] = line.slice(colon).replace(/^:+/, '').split(';');
    const rule: Rule = { targets, prerequisites: [], recipe };
    const suffixes = /^(\.\w+)(\.\w+)$/.exec(targets[0]);
    if (suffixes) {
      rule.targets = [`%${suffixes[2]}`];
      rule.prerequisites = [`%${suffixes[1]}`];
    } else if (indexOutsideBrackets(rest, '=') >= 0) {
      rule.assignment = rest;
    } else {
      const parts = this.variables.expand(rest).replace(/\|.*/, '').split(':');
      rule.prerequisites = words(parts.at(-1) ?? '');
      if (parts.length > 1) rule.pattern = parts[0].trim();
    }
    this.rules.push(rule);
    return rule;
  }

  private visit(target: string, inherited: MakeVariables, depth: number): void {
    if (this.visited.has(target) || this.visited.size > MOST_TARGETS || depth > LONGEST_CHAIN) return;
    this.visited.add(target);
    const matches = this.rules.flatMap((rule) => {
      const pattern = rule.targets.find((name) => name !== '%' && stemOf(name, target) !== undefined);
      if (pattern === undefined) return [];
      const stem = stemOf(rule.pattern ?? pattern, target) ?? '';
      const needs = rule.prerequisites.map((name) => name.replace('%', () => stem));
      return { rule, stem, needs, implicit: pattern.includes('%') };
    });
    if (matches.length === 0) return;
    const variables = inherited.fork();
    for (const { rule } of matches) if (rule.assignment) variables.assign(rule.assignment);
    const withRecipe = matches.filter(({ rule }) => rule.recipe.length > 0);
    const explicit = withRecipe.filter(({ implicit }) => !implicit);
    const makers = explicit.length > 0 ? explicit : withRecipe;
    const extra = matches.filter(({ rule }) => rule.recipe.length === 0).flatMap(({ needs }) => needs);
    for (const name of [...makers.flatMap(({ needs }) => needs), ...extra])
      this.visit(name, variables, depth + 1);
    for (const { rule, stem, needs } of makers) {
      const all = [...needs, ...extra];
      const own = variables.fork({
        '@': target,
        '<': all.at(0) ?? '',
        '^': all.join(' '),
        '?': all.join(' '),
        '*': stem,
      });
      for (const line of rule.recipe)
        this.found.push(...readShellScript(own.expand(line).replace(/^[\s@+-]+/, ''), 'sh', this.folder));
    }
  }
}
