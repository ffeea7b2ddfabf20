import type { Picture } from '../src/chips/picture';
import type { FrameMessage, MatrixStatus, TimelineStatus } from '../src/protocol/screen-messages';
import type { ScreenUpdate } from '../src/protocol/panel-messages';
import { unpackSound } from '../src/protocol/packed-sound';
import { withPictureChanges } from '../src/protocol/picture-changes';
import type { Receipt } from '../src/protocol/receipt';
import { SequenceCheck } from '../src/protocol/sequence';
import type { Sound } from './sound/sound-scheduler';

export interface UpdateParts {
  sound(sound: Sound): void;
  matrix(matrix: MatrixStatus): void;
  timeline(timeline: TimelineStatus): void;
  frame(frame: Omit<FrameMessage, 'kind'>): void;
}

/** Makes the extension's updates into whole pictures and samples again. */
export class UpdateReceiver {
  private readonly sequence: SequenceCheck;
  /** The last that was sent, whether or not it is on show. */
  private picture?: Picture;

  constructor(
    answer: (receipt: Receipt) => void,
    private readonly parts: UpdateParts,
  ) {
    this.sequence = new SequenceCheck(answer);
  }

  receive(update: ScreenUpdate): void {
    if (!this.sequence.admits(update)) return;
    const { frame, sounds = [], matrix, timeline } = update;
    if (frame) {
      this.picture = withPictureChanges(this.picture, frame);
      const { display, scan, blank } = frame;
      this.parts.frame({ display, picture: this.picture, scan, blank });
    }
    for (const { packed, ...timing } of sounds) this.parts.sound({ samples: unpackSound(packed), ...timing });
    if (matrix) this.parts.matrix(matrix);
    if (timeline) this.parts.timeline(timeline);
  }
}
