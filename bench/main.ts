/** `npm run bench -- [SECTION]...` prints its figures as Markdown. docs/performance.md has the method. */
import { cpus } from 'node:os';
import { historyTables } from './history';
import { languageTables } from './language';
import { linkTables } from './link';
import type { Table } from './measure';
import { replayTables } from './replay';
import { sessionTables } from './session';
import { testsTables } from './tests';
import { scaleTables } from './scale';
import { speedTables } from './speed';

const SECTIONS: Record<string, () => Table[] | Promise<Table[]>> = {
  speed: speedTables,
  history: historyTables,
  replay: replayTables,
  language: languageTables,
  scale: scaleTables,
  tests: testsTables,
  session: sessionTables,
  link: linkTables,
};

async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in SECTIONS));
  if (unknown)
    throw new Error(
      `There is no section "${unknown}". The sections are ${Object.keys(SECTIONS).join(', ')}.`,
    );
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
  for (const name of names.length ? names : Object.keys(SECTIONS)) {
    for (const { title, head, rows } of await SECTIONS[name]()) {
      const lines = [head, head.map(() => '-'), ...rows].map((cells) => `|${cells.join('|')}|`);
      console.log(`\n## ${title}\n\n${lines.join('\n')}`);
    }
  }
}

// A section that waits for a process which has died lets Node end in silence.
process.exitCode = 1;
main(process.argv.slice(2)).then(
  () => (process.exitCode = 0),
  (error: Error) => {
    console.error(error.message);
  },
);
