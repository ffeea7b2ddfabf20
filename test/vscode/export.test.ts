import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FORMATS } from '../../src/formats/catalogue';
import { openWorkbench } from './driver/fixture';

const files = {
  'one.asm': ' org $4000\n include "shared.asm"\n',
  'two.asm': ' org $5000\n include "shared.asm"\n',
  'shared.asm': ' lda #1\n ldb #2\n rts\n',
};

test('Export and F5 in an included file ask which program, and use it', async () => {
  const code = await openWorkbench({ files });
  const asked = (title) => code.input.titled(title).waitFor();
  await code.openFile('shared.asm');
  await code.command('Wyvern: Export for a Real Machine');
  await asked('Several programs include shared.asm');
  await code.input.pick('two.asm');
  await asked('Export as');
  await code.input.pick('Tape image');
  await code.input.acceptPath('Export two.asm');
  await code.toast('Exported two.cas. To run it, type CLOADM').waitFor();
  const [file] = FORMATS.cas.read(readFileSync(join(code.folder, 'two.cas')));
  expect([file.name, file.load().image.entry]).toEqual(['TWO', 0x5000]);

  await code.setBreakpoint(2);
  await code.press('F5');
  await asked('Several programs include shared.asm');
  await code.input.pick('one.asm');
  await code.stoppedAt(2);
});

test("Export follows launch.json, offers the machine's format first, and says what to type", async () => {
  const launch = {
    type: 'wyvern',
    request: 'launch',
    name: 'Game',
    program: '${relativeFile}',
    machine: 'dragon64',
  };
  const code = await openWorkbench({
    files: {
      'high.asm': ' org TOP\nstart rts\n fill 0,$FF0\n end start\n',
      '.vscode/launch.json': JSON.stringify({ configurations: [{ ...launch, defines: { TOP: '$7000' } }] }),
    },
  });
  await code.openFile('high.asm');
  await code.command('Wyvern: Export for a Real Machine');
  await code.input.titled('Export as').waitFor();
  expect(await code.page.locator('.quick-input-list .monaco-list-row').first().innerText()).toContain(
    'DragonDOS binary',
  );
  await code.input.pick('Dragon disk');
  await code.input.acceptPath('Export high.asm');
  await code.toast('CLEAR 200,&H6FFF').waitFor();
  const [file] = FORMATS.vdk.read(readFileSync(join(code.folder, 'high.vdk')));
  expect(file.load().image.entry).toBe(0x7000);
});
