/** The card's own registers, and how the debugger shows them. */
import {
  type Contents,
  field,
  labelledFields,
  live,
  meaningOf,
  type RegisterView,
} from '../../chips/register-view';

/** The mode register, 3B8. */
export enum Mode {
  Colour = 0x04,
  VideoEnable = 0x08,
  BlinkEnable = 0x20,
}

/** The status register, 3BA. */
export enum Status {
  HorizontalRetrace = 0x01,
  VideoDot = 0x08,
  AlwaysSet = 0xf0,
}

export function modeView(register: Contents): RegisterView {
  const colour = field(register, 'Colour', Math.log2(Mode.Colour), 1, ['monochrome', 'colour']);
  const video = field(register, 'Video enable', Math.log2(Mode.VideoEnable), 1, ['video off', 'video on']);
  const blink = field(register, 'Blink enable', Math.log2(Mode.BlinkEnable), 1, [
    'attribute bit 7 brightens the background',
    'attribute bit 7 blinks',
  ]);
  const fields = [colour, video, blink];
  return {
    ...register,
    name: 'Mode',
    bits: 8,
    meaning: meaningOf(fields),
    ...labelledFields(fields, '- - BLK - VID COL - -'),
  };
}

export function statusView(status: Contents): RegisterView {
  const fields = [
    field(status, 'Retrace', Math.log2(Status.HorizontalRetrace), 1, ['scanning', 'horizontal retrace']),
    field(status, 'Video dot', Math.log2(Status.VideoDot), 1, ['dot dark', 'dot lit']),
  ].map(live);
  return live({
    name: 'Status',
    ...status,
    bits: 8,
    meaning: meaningOf(fields),
    ...labelledFields(fields, '- - - - DOT - - HS'),
  });
}
