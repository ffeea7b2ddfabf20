import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Colour } from '../../src/chips/mc6847/modes';
import { projectFiles } from '../../src/extension/project/project-files';
import { TEMPLATES } from '../../src/extension/project/templates/templates';
import { MODELS } from '../../src/machine/models';
import { TestClient } from '../support/test-client';
import { activeRow, MAIN, TestMachine } from '../support/test-machine';

const includes = Object.fromEntries(
  readdirSync('include').map((name) => [`/project/${name}`, readFileSync(`include/${name}`)]),
);

describe.each(Object.values(MODELS))('on a $title', (model) => {
  const files = (template) => ({ ...includes, [MAIN]: projectFiles(model, template)['main.asm'] });
  const start = (title) => new TestMachine('', {}, files(TEMPLATES.find((each) => each.title === title)));

  test.each(TEMPLATES)('$title is debugged with no warning and no fault', async (template) => {
    const client = await new TestClient(files(template)).open();
    const { exceptionBreakpointFilters } = await client.request('initialize', { pathFormat: 'path' });
    await client.request('setExceptionBreakpoints', {
      filters: exceptionBreakpointFilters.map(({ filter }) => filter),
    });
    const [, last] = /^(done|wait) /m.exec(client.files[MAIN]);
    await client.setLineBreakpoints([{ at: `${last}    `, hitCondition: last === 'wait' ? '200' : '1' }]);
    expect((await client.untilStopped('configurationDone')).reason).toBe('breakpoint');
    expect(client.output()).toBe('');
    expect(client.session.run.session.launch.build.settings.machine).toBe(model.name);
  });

  test('Text greets and returns', () => {
    expect(start('Text').runToReturn().text()).toContain('HELLO, WORLD!');
  });

  test('Graphics shows one ball, which moves once a frame and stays in the picture', () => {
    const program = start('Graphics').runFrames(8);
    const places = Array.from({ length: 100 }, () => {
      const picture = program.runFrames(1).vdg.lastFrame();
      const pixels = Array.from({ length: 192 }, (_, y) => activeRow(picture, y)).flat();
      expect(pixels.filter((colour) => colour !== Colour.Blue)).toEqual(Array(64).fill(Colour.Yellow));
      return pixels.indexOf(Colour.Yellow);
    });
    const steps = places.slice(1).map((place, frame) => place - places[frame]);
    expect(new Set(steps)).toEqual(new Set([512 + 8, 512 - 8, -512 + 8, -512 - 8]));
  });

  test('Video board greets in 80 columns', () => {
    const rows = start('Video board').runToReturn().runFrames(3).machine.displays[1].text();
    expect([rows.length, rows[12]]).toEqual([25, `${' '.repeat(30)}Hello, 80 columns!`.padEnd(80)]);
  });

  test('Cartridge starts by itself and counts keys', () => {
    const program = start('Cartridge').runFrames(5).type('AB').runFrames(40);
    expect(program.text()).toContain('CARTRIDGE READY');
    expect(program.bytes('BAR', 3)).toEqual([0xbf, 0xbf, 0x60]);
  });
});
