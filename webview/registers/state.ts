import type { BitBody, ChipBody, RegisterBody } from '../../src/protocol/register-messages';

/** What the panel's templates need of it. */
export interface PanelState {
  isEditing(register: RegisterBody): boolean;
  isExpanded(chip: ChipBody): boolean;
  startEditing(register: RegisterBody): void;
  /** With no text, the edit is abandoned. */
  finishEditing(register: RegisterBody, text?: string): void;
  flip(register: RegisterBody, bit: BitBody): void;
  openCard(register: RegisterBody): void;
  toggle(chip: ChipBody): void;
}

export function keyOf({ path }: RegisterBody): string {
  return path.join(' ');
}
