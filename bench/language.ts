/** From a keystroke to its diagnostics, through `wyvern lsp` in a process of its own. */
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { median, type Table } from './measure';

const ROUTINES = 500;
const KEYSTROKES = 60;
const BETWEEN_KEYS_MS = 100;
const MACRO = 'addto macro\n        ldd \\1\n        addd #1\n        std \\1\n        endm\n';

/** Twenty lines that both dialects take, with forward references and a macro call. */
function routine(n: number): string {
  return `; Routine ${n}
size${n} equ ${(n % 30) + 1}
draw${n} pshs a,b,x
        ldx #table${n}
        ldb #size${n}
loop${n} lda ,x+ ; the next byte
        beq done${n}
        anda #$3F
        sta 32,y
        leay 1,y
        decb
        bne loop${n}
        addto count${n}
        jsr draw${(n + 1) % ROUTINES}
done${n} puls a,b,x,pc
count${n} fdb 0
table${n} fcb 1,2,3,4
        fcc "TEXT"
        fdb draw${n}

`;
}

async function measure(parts: number, comment: string): Promise<string[]> {
  const folder = mkdtempSync(join(tmpdir(), 'wyvern-bench-'));
  const each = ROUTINES / parts;
  const texts = Array.from({ length: parts }, (_, part) =>
    Array.from({ length: each }, (_, n) => routine(part * each + n)).join(''),
  );
  texts.forEach((text, part) => writeFileSync(join(folder, `part${part}.inc`), text));
  const includes = texts.map((_, part) => `        include "part${part}.inc"\n`).join('');
  writeFileSync(join(folder, 'main.asm'), `${comment}\n${MACRO}        org $1000\n${includes}`);

  const server = spawn(process.execPath, [resolve('dist/cli.js'), 'lsp']);
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uri = pathToFileURL(join(folder, 'part0.inc')).href;
  const timed = (method: string, params: object, version: number, errors: number): Promise<number> =>
    new Promise((done, reject) => {
      const began = performance.now();
      connection.onNotification('textDocument/publishDiagnostics', (published) => {
        if (published.uri !== uri || published.version !== version) return;
        const found = published.diagnostics.filter(
          ({ severity }: { severity: number }) => severity === 1,
        ).length;
        if (found === errors) done(performance.now() - began);
        else reject(new Error(`Expected ${errors} errors, not ${found}`));
      });
      void connection.sendNotification(method, params);
    });
  try {
    connection.listen();
    await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    const first = await timed(
      'textDocument/didOpen',
      { textDocument: { uri, languageId: '6809', version: 0, text: texts[0] } },
      0,
      0,
    );
    const times: number[] = [];
    for (let version = 1; version <= KEYSTROKES; version++) {
      await setTimeout(BETWEEN_KEYS_MS);
      // A letter goes into a name, and comes out again.
      const typed = version % 2;
      const range = { start: { line: 3, character: 13 }, end: { line: 3, character: 14 - typed } };
      const change = { textDocument: { uri, version }, contentChanges: [{ range, text: typed ? 'q' : '' }] };
      times.push(await timed('textDocument/didChange', change, version, typed));
      // An editor asks for these after each key, and the next may have to wait for them.
      void connection
        .sendRequest('textDocument/semanticTokens/full', { textDocument: { uri } })
        .catch(() => undefined);
    }
    await connection.sendRequest('shutdown');
    const ninth = times.toSorted((a, b) => a - b)[Math.floor(KEYSTROKES * 0.9)];
    return [first, median(times), ninth].map((time) => time.toFixed(0));
  } finally {
    connection.dispose();
    server.kill();
    rmSync(folder, { recursive: true });
  }
}

export async function languageTables(): Promise<Table[]> {
  const rows = [
    ['20 files, auto', ...(await measure(20, ''))],
    ['20 files, asm6809', ...(await measure(20, '; wyvern: dialect=asm6809'))],
    ['One file, auto', ...(await measure(1, ''))],
  ];
  const head = ['10,000 lines', 'On opening (ms)', 'After a key, median (ms)', '90th percentile (ms)'];
  return [{ title: 'Time to diagnostics', head, rows }];
}
