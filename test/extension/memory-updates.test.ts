import { expect, test } from 'vitest';
import { ContentsSender } from '../../src/extension/memory/contents-sender';
import { parseFromMemoryPage } from '../../src/protocol/memory-messages';
import { MOST_UPDATES } from '../../src/protocol/send-window';
import { ContentsReceiver } from '../../webview/memory/contents-receiver';
import { bytesPosted } from '../support/slow-link';

const filled = (length) => Uint8Array.from({ length }, (_, address) => (address * address) >> 3);

function connect() {
  const [inFlight, shown, inStep] = [[], [], []];
  const sender = new ContentsSender((update) => inFlight.push(update));
  const answer = (receipt) => inStep.push(sender.settle(parseFromMemoryPage(receipt)));
  const load = () => new ContentsReceiver(answer, (contents) => shown.push(contents));
  const deliver = (page) => {
    while (inFlight.length) page.receive(inFlight.shift());
  };
  return { sender, inFlight, shown, inStep, load, deliver };
}

test('a byte that changes does not cost the whole address space', () => {
  const { sender, inFlight } = connect();
  const previous = filled(0x10000);
  for (const value of [1, 2]) sender.send({ bytes: previous.with(0x400, value), previous });
  expect(bytesPosted(inFlight[1])).toBeLessThan(200);
});

test('the page follows the bytes and the previous ones, from one space to another', () => {
  const { sender, shown, load, deliver } = connect();
  const [small, large, page] = [filled(100), filled(300), load()];
  const series = [
    { bytes: small, previous: undefined },
    { bytes: small.with(1, 9), previous: small },
    { bytes: small.with(2, 9), previous: small.with(1, 9) },
    { bytes: large, previous: large.with(200, 0) },
    { bytes: large, previous: undefined },
    { bytes: large, previous: large },
  ];
  for (const contents of series) {
    sender.send(contents);
    deliver(page);
  }
  expect(shown).toMatchObject(series);
});

test('a slow page gets the latest, with labels that came meanwhile', () => {
  const { sender, shown, load, deliver } = connect();
  const labels = [{ name: 'score', address: 0 }];
  for (let count = 1; count <= 50; count++)
    sender.send({ bytes: Uint8Array.of(count), labels: count === 40 ? labels : undefined });
  deliver(load());
  expect(shown.length).toBe(MOST_UPDATES + 1);
  expect(shown.at(-1)).toMatchObject({ bytes: Uint8Array.of(50), labels });
});

test('a reloaded page shows nothing until it has been sent everything', () => {
  const { sender, shown, inStep, load, deliver } = connect();
  sender.send({ bytes: Uint8Array.of(1) });
  deliver(load());
  const reloaded = load();
  sender.send({ bytes: Uint8Array.of(1) });
  deliver(reloaded);
  expect([shown.length, inStep]).toEqual([1, [true, false]]);
  sender.startAfresh();
  sender.send({ bytes: Uint8Array.of(1) });
  deliver(reloaded);
  expect(shown[1].bytes).toEqual(Uint8Array.of(1));
});
