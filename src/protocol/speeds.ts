/** A multiple of real time. */
export type Speed = number | 'unlimited';

/** On offer in the panel and the command. A launch configuration may give any other. */
export const SPEEDS: readonly Speed[] = [0.01, 0.1, 0.25, 0.5, 1, 2, 'unlimited'];

export function speedLabel(speed: Speed): string {
  if (speed === 'unlimited') return 'Unlimited';
  return speed === 1 ? 'Real speed' : `${Number((speed * 100).toPrecision(3))}% speed`;
}
