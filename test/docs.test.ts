import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

const MANUAL = filesIn('docs', '.md');
const PAGES = ['README.md', ...MANUAL];

const prose = (page) => read(page).replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them. */
function anchorsOf(page) {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page) {
  const text = prose(page).replace(/`[^`\n]*`|^ {4}.*/gm, '');
  return [...text.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

test.each(PAGES)('the links of %s resolve', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page, and every image is shown', () => {
  const reached = (pages) => pages.flatMap(linksOf).map(({ file }) => file);
  expect(reached(['README.md'])).toEqual(expect.arrayContaining(MANUAL));
  expect(reached(PAGES)).toEqual(expect.arrayContaining(filesIn('docs/images', '.png')));
});

test("the page for other editors names exactly Wyvern's own requests and events", () => {
  const names = (text) => new Set(text.match(/(?<=['`])wyvern\/\w+(?=['`])/g));
  const source = [...filesIn('src/dap', '.ts'), ...filesIn('src/language', '.ts')].map(read).join('');
  expect(names(read('docs/other-editors.md'))).toEqual(names(source));
});
