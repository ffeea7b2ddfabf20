import {
  type Border,
  BORDERS,
  type Choices,
  DEFAULT_CHOICES,
  STICK_SOURCES,
  type StickSource,
  TYPING_MODES,
  type TypingMode,
} from '../../src/protocol/choices';
import type { JoystickSide } from '../../src/machine/input';
import type { TvStandard } from '../../src/machine/models';
import { ARTIFACT_PHASES, type ArtifactPhase } from '../../src/machine/video/artifacts';
import { SOURCE_LABELS } from '../joysticks/stick-notice';
import { Dropdown } from './widgets';

const BORDER_LABELS: Record<Border, string> = { thin: 'Thin', full: 'Full' };
const TYPING_LABELS: Record<TypingMode, string> = { symbol: 'By symbol', position: 'By position' };
const PHASE_LABELS: Record<ArtifactPhase, string> = {
  none: 'None',
  'blue-red': 'Blue, red',
  'red-blue': 'Red, blue',
};

/** The choices that are made seldom, under the Options tab. */
export class Options {
  readonly element = document.createElement('div');
  private choices = DEFAULT_CHOICES;
  private tv: TvStandard = 'pal';
  private readonly border = new Dropdown<Border>(
    'Border',
    (border) => BORDER_LABELS[border],
    (border) => this.choose({ border }),
  );
  private readonly typing = new Dropdown<TypingMode>(
    'Typing',
    (mode) => TYPING_LABELS[mode],
    (typing) => this.choose({ typing }),
  );
  private readonly artifacts = new Dropdown<ArtifactPhase>(
    'Artifact colours',
    (phase) => PHASE_LABELS[phase],
    (phase) => this.choose({ artifacts: { ...this.choices.artifacts, [this.tv]: phase } }),
  );
  private readonly left = this.stick('left', 'Left joystick');
  private readonly right = this.stick('right', 'Right joystick');

  constructor(private readonly choose: (change: Partial<Choices>) => void) {
    this.element.className = 'options';
    this.element.append(
      ...[this.border, this.artifacts, this.typing, this.left, this.right].map((list) => list.withLabel()),
    );
  }

  show(choices: Choices, tv: TvStandard): void {
    this.choices = choices;
    this.tv = tv;
    this.border.show(BORDERS, choices.border);
    this.typing.show(TYPING_MODES, choices.typing);
    this.artifacts.show(ARTIFACT_PHASES, choices.artifacts[tv]);
    this.left.show(STICK_SOURCES, choices.sticks.left);
    this.right.show(STICK_SOURCES, choices.sticks.right);
  }

  private stick(side: JoystickSide, label: string): Dropdown<StickSource> {
    return new Dropdown<StickSource>(
      label,
      (source) => SOURCE_LABELS[source],
      (source) => this.choose({ sticks: { ...this.choices.sticks, [side]: source } }),
    );
  }
}
