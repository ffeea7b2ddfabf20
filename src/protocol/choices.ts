/** What the user has chosen in the screen panel. It holds for every panel and every window. */
import { VDG_NAME } from '../chips/picture';
import type { JoystickSide } from '../machine/input';
import type { TvStandard } from '../machine/models';
import type { ArtifactPhase } from '../machine/video/artifacts';

export const TYPING_MODES = ['symbol', 'position'] as const;
export type TypingMode = (typeof TYPING_MODES)[number];

export const STICK_SOURCES = ['none', 'mouse', 'arrows', 'wasd', 'gamepad1', 'gamepad2'] as const;
export type StickSource = (typeof STICK_SOURCES)[number];

export const BORDERS = ['thin', 'full'] as const;
export type Border = (typeof BORDERS)[number];

export interface Choices {
  typing: TypingMode;
  sticks: Record<JoystickSide, StickSource>;
  artifacts: Record<TvStandard, ArtifactPhase>;
  muted: boolean;
  border: Border;
}

export const DEFAULT_CHOICES: Choices = {
  typing: 'symbol',
  sticks: { right: 'none', left: 'none' },
  artifacts: { pal: 'none', ntsc: 'blue-red' },
  muted: false,
  border: 'thin',
};

/** Only the VDG's composite signal has artifact colours. */
export function artifactPhase(choices: Choices, display: string, tv: TvStandard): ArtifactPhase {
  return display === VDG_NAME ? choices.artifacts[tv] : 'none';
}
