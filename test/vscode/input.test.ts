import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { openWorkbench } from './driver/fixture';
import { steadyBox } from './driver/settle.mjs';

/**
 * Shows bytes as rows of eight blocks, red for 1 and blue for 0: four joystick axes, the fire buttons,
 * then each character typed.
 */
const probe = `
        org     $4000
start   orcc    #$50
        ldu     #bytes+5
loop    lda     #$FF
        sta     $FF02
        lda     $FF00
        coma
        anda    #3
        sta     bytes+4
        bne     sticks
        jsr     [$A000]
        beq     sticks
        sta     ,u+
sticks  pshs    u
        jsr     [$A00A]
        puls    u
        ldd     $015A
        std     bytes
        ldd     $015C
        std     bytes+2
        ldx     #$0400
        ldy     #bytes
row     lda     ,y+
        orcc    #1
        rola
bit     ldb     #$AF
        bcc     paint
        ldb     #$BF
paint   stb     ,x+
        asla
        bne     bit
        leax    8,x
        cmpy    #bytes+32
        blo     row
        bra     loop
bytes   fill    0,64
        end     start
`;

const tone = `
        org     $4000
start   orcc    #$50
        lda     $FF23
        ora     #8
        sta     $FF23
        clra
loop    sta     $FF20
        eora    #$FC
        ldb     #200
wait    decb
        bne     wait
        bra     loop
        end     start
`;

/** PMODE 4 in buff, with the even pixels lit. */
const stripes = `
        org     $4000
start   lda     #$F8
        sta     $FF22
        sta     $FFC3
        sta     $FFC5
        ldx     #$0400
        lda     #$AA
store   sta     ,x+
        cmpx    #$1C00
        blo     store
idle    bra     idle
        end     start
`;

/** Reads the probe's bytes back from the picture. The border is black. */
function bytesOn(screen) {
  return screen.canvas.evaluate((canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
    const at = (x, y) => 4 * (Math.floor(y) * width + Math.floor(x));
    const lit = (x, y) => data[at(x, y)] + data[at(x, y) + 1] + data[at(x, y) + 2] > 0;
    const across = [...Array(width).keys()].filter((x) => lit(x, height / 2));
    const down = [...Array(height).keys()].filter((y) => lit(width / 2, y));
    return Array.from({ length: 32 }, (_, index) => {
      let byte = 0;
      for (let bit = 0; bit < 8; bit++) {
        const x = across[0] + (((index % 2) * 16 + bit + 0.5) * across.length) / 32;
        const y = down[0] + (((index >> 1) + 0.5) * down.length) / 16;
        byte = 2 * byte + Number(data[at(x, y)] > 128);
      }
      return byte;
    });
  });
}

async function running(source, options?) {
  const code = await openWorkbench({ files: { 'probe.asm': source }, ...options });
  await code.openFile('probe.asm');
  await code.press('F5');
  await code.screen.picture();
  return code;
}

test('keys, paste and joysticks reach the program', async () => {
  const code = await running(probe);
  const { screen, page } = code;
  let typed = '';
  const expectTyped = async (more) => {
    typed += more;
    const text = async () => String.fromCharCode(...(await bytesOn(screen)).slice(5).filter(Boolean));
    await expect.poll(text).toBe(typed);
  };
  const expectSticks = (...values) =>
    expect.poll(async () => (await bytesOn(screen)).slice(0, 5)).toEqual(values);
  await expectSticks(32, 32, 32, 32, 0);
  await screen.focus();
  await page.keyboard.type('aa:="');
  await expectTyped('AA:="');

  // A German @ by AltGr, which Windows reports as Ctrl+Alt; then a quote by a dead key.
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['keyDown', 'keyUp']) {
    await devtools.send('Input.dispatchKeyEvent', { type, code: 'KeyQ', key: '@', modifiers: 3 });
  }
  await devtools.send('Input.imeSetComposition', { text: "'", selectionStart: 1, selectionEnd: 1 });
  await devtools.send('Input.insertText', { text: "'" });
  await expectTyped("@'");

  await screen.choose('Typing', 'By position');
  await screen.focus();
  await page.keyboard.type('-=[');
  await expectTyped(':-@');

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('x{é+1'));
  await code.press('Control+v');
  await expect.poll(() => screen.notices()).toContain('no key for them: { é');
  await expectTyped('X+1');

  await screen.open('Keyboard');
  await screen.button('SHIFT').first().click();
  await expect.poll(() => screen.frame.locator('.matrix .down').allTextContents()).toEqual(['SHF']);
  await screen.button('4').click();
  await screen.button('4').click();
  await code.press('z');
  await expectTyped('$4Z');
  await screen.button('1').focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await code.press(key);
  await expectTyped('Q');

  await screen.choose('Right joystick', 'Arrows and Space');
  await expect.poll(() => screen.notices()).toContain('Right joystick: Arrows and Space, which do not type');
  await screen.focus();
  for (const key of ['ArrowLeft', 'ArrowDown', 'Space']) await page.keyboard.down(key);
  await expectSticks(0, 63, 32, 32, 1);
  await code.focusSource();
  await expectSticks(32, 32, 32, 32, 0);

  await screen.choose('Left joystick', 'Mouse');
  const { x, y, width } = await steadyBox(screen.stage);
  await page.mouse.move(x + width - 2, y + 2);
  await page.mouse.down();
  await expectSticks(32, 32, 63, 0, 2);
  await page.mouse.up();

  await screen.canvas.evaluate(() => {
    navigator.getGamepads = () => [null, { axes: [-0.56, 1], buttons: [{ pressed: true }] }];
  });
  await screen.choose('Right joystick', 'Gamepad 1');
  await expect
    .poll(async () => (await bytesOn(screen)).slice(0, 5))
    .toEqual([15, 63, expect.any(Number), expect.any(Number), 1]);

  await screen.focus();
  await code.command('View: Close Editor');
  await screen.canvas.waitFor({ state: 'detached' });
  await code.command('Wyvern: Show Screen');
  await expect.poll(() => screen.notices()).toContain('Left joystick: Mouse');
});

test('sound is played while running, and the controls work', async () => {
  const code = await running(tone, { theme: 'light' });
  const { screen } = code;
  // Everything bound for the loudspeaker also goes to an analyser.
  await screen.canvas.evaluate(() => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target) {
      if (globalThis.analyser?.context !== this.context) {
        globalThis.analyser = new AnalyserNode(this.context, { fftSize: 8192, smoothingTimeConstant: 0 });
      }
      connect.call(this, globalThis.analyser);
      return connect.call(this, target);
    };
  });
  const pitch = () =>
    screen.canvas.evaluate(() => {
      const { analyser } = globalThis;
      if (analyser?.context.state !== 'running') return 0;
      const levels = new Float32Array(analyser.frequencyBinCount);
      analyser.getFloatFrequencyData(levels);
      const peak = Math.max(...levels);
      return peak < -80 ? 0 : (levels.indexOf(peak) * analyser.context.sampleRate) / analyser.fftSize;
    });
  // 888,625 cycles a second, and 1,012 in each half of the wave.
  const expectTone = () => expect.poll(async () => Math.abs((await pitch()) - 439)).toBeLessThan(8);
  const expectSilence = () => expect.poll(pitch).toBe(0);
  await screen.focus();
  await expectTone();
  // A browser that forbids autoplay leaves the context suspended.
  await screen.canvas.evaluate(() => globalThis.analyser.context.suspend());
  await expect.poll(() => screen.notices()).toBe('Click the screen to hear the sound');
  await screen.focus();
  await expectTone();
  await expect.poll(() => screen.notices()).toBe('');
  await screen.button('Mute').click();
  await expectSilence();
  await expect.poll(() => screen.keyboardHint()).toContain('The machine has the keyboard');
  await code.command('Wyvern: Toggle Mute');
  await expectTone();

  await screen.button('+1 frame').click();
  await expect.poll(() => screen.status()).toBe('Dragon 32: stopped');
  await expectSilence();
  for (const step of ['F10', 'F11']) {
    const before = await code.stoppedAt();
    await screen.focus();
    await code.press(step);
    await expect.poll(() => code.stoppedAt()).not.toBe(before);
  }
  await screen.focus();
  await code.press('F5');
  await expectTone();
  await screen.choose('Speed', '10% speed');
  await expectSilence();
  await screen.choose('Speed', 'Real speed');
  await expectTone();

  await screen.button('Save as PNG').click();
  await code.input.acceptPath('Save Screen as PNG');
  await expect.poll(() => decode(readFileSync(join(code.folder, 'probe.png'))).width).toBeGreaterThan(256);

  await expectTone();
  await screen.button('Reset…').click();
  await screen.button(/^Cold Reset/).click();
  await expectSilence();
  await expect.poll(() => screen.status()).toBe('Dragon 32: running');
});

test('a ROM from the settings is looked for, and the picture takes artifact colours', async () => {
  const files = { 'coco.asm': `; wyvern: machine=coco2\n${stripes}`, 'dragon.asm': stripes };
  const code = await openWorkbench({
    files,
    settings: { 'wyvern.roms.dragon32': '${workspaceFolder}/absent.rom' },
  });
  await code.openFile('coco.asm');
  await code.press('F5');
  await expect.poll(() => code.screen.hueAt(0.5, 0.5)).toBe('blue');
  await code.screen.choose('Artifact colours', 'Red, blue');
  await expect.poll(() => code.screen.hueAt(0.5, 0.5)).toBe('red');
  await code.stopDebugging();

  await code.focusSource();
  await code.openFile('dragon.asm');
  await code.press('F5');
  await code.page
    .getByText(/examples.absent\.rom/)
    .first()
    .waitFor();
});
