import { hex8 } from '../../src/base/hex';
import type {
  ByteBody,
  CulpritBody,
  MarkBody,
  PictureBodies,
  PlaceBody,
} from '../../src/protocol/picture-messages';
import { iconButton } from '../controls/widgets';
import { post } from '../host';
import { describeAge, describeByte, describePlace, describePosition } from './wording';

type Part = string | HTMLElement;

/** The card under the picture, about the pixel or the mark that was clicked. */
export class Details {
  readonly element = document.createElement('aside');

  constructor(private readonly onClose: () => void) {
    this.element.className = 'details';
    this.element.ariaLabel = 'Explanation';
    this.element.ariaLive = 'polite';
    this.element.hidden = true;
  }

  close(): void {
    this.element.hidden = true;
    this.onClose();
  }

  showSearching(): void {
    this.fill([['Searching the history…']]);
  }

  showPixel(body: PictureBodies['wyvern/pixelWriters']): void {
    const { pixel, beam } = body;
    const heading: Part[] = [describePosition(body)];
    if (beam)
      heading.push(breakpointButton('Break when the beam is here', `beam ${beam.line},${beam.cycle}`));
    this.fill([heading, ...(pixel?.bytes ?? []).flatMap(byteRows)]);
    const write = pixel?.bytes.find((byte) => byte.write)?.write;
    if (write) showProgramLine(write);
  }

  showMark(mark: MarkBody): void {
    const verb = mark.kind === 'interrupt' ? ' handled at ' : ' by ';
    this.fill([[mark.text, verb, ...culpritParts(mark), goBackButton(mark)]]);
    showProgramLine(mark);
  }

  private fill(rows: Part[][]): void {
    const close = iconButton('close', 'Close', () => this.close());
    const lines = rows.map((parts) => {
      const line = document.createElement('p');
      line.append(...parts);
      return line;
    });
    this.element.replaceChildren(close, ...lines);
    this.element.hidden = false;
  }
}

function byteRows(byte: ByteBody): Part[][] {
  const { write } = byte;
  const code = document.createElement('code');
  code.textContent = describeByte(byte);
  const watch = breakpointButton('Break on the next write', `write ${byte.address}`);
  if (!write)
    return [[code], ['Nothing in the history wrote it: it was loaded, edited or there before.', watch]];
  const since =
    write.value === byte.value ? '' : ` That wrote ${hex8(write.value)}; an edit or a reset has changed it.`;
  return [
    [code],
    [
      'Written by ',
      ...culpritParts(write),
      `, ${describeAge(write.framesAgo)}.${since}`,
      goBackButton(write),
      watch,
    ],
  ];
}

function culpritParts({ by, caller }: CulpritBody): Part[] {
  return caller ? [placeLink(by), ', called from ', placeLink(caller)] : [placeLink(by)];
}

function placeLink(place: PlaceBody): Part {
  return place.source ? button('link', describePlace(place), () => showSource(place)) : describePlace(place);
}

function showProgramLine({ by, caller }: CulpritBody): void {
  showSource(caller && !by.source?.path ? caller : by);
}

function showSource({ source, line }: PlaceBody): void {
  if (source && line) post({ kind: 'showSource', source, line });
}

function goBackButton({ cycles }: CulpritBody): HTMLButtonElement {
  return button('action', 'Go back to it', () => post({ kind: 'goToCycle', cycles }));
}

function breakpointButton(label: string, name: string): HTMLButtonElement {
  const element = button('action', label, () => {
    post({ kind: 'addBreakpoint', name });
    element.textContent = `Added to Breakpoints: ${name}`;
  });
  return element;
}

function button(className: string, textContent: string, onclick: () => void): HTMLButtonElement {
  return Object.assign(document.createElement('button'), { className, textContent, onclick });
}
