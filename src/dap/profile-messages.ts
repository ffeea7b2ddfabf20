/** Wyvern's request for a profile. It can be made whether the machine is running or stopped. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as z from 'zod';
import type { LineCost, RoutineCost } from '../debugger/profile/profile';
import { NAMED_STRETCHES } from '../debugger/profile/stretch';
import type { SourceLine } from '../protocol/picture-messages';

export const PROFILE_REQUEST = 'wyvern/profile';

const range = z.object({ unit: z.enum(['frames', 'cycles']), from: z.int().min(0), to: z.int().min(0) });

export const profileArguments = z.object({
  stretch: z
    .union([z.enum(NAMED_STRETCHES), range], {
      error: `expected ${NAMED_STRETCHES.join(', ')}, or a range such as {"unit": "frames", "from": 10, "to": 20}`,
    })
    .default('frame'),
  cpuprofile: z.boolean().default(false),
});

export type ProfileArguments = z.output<typeof profileArguments>;

export type RoutineBody = Omit<RoutineCost, 'at'> & SourceLine;

export interface ProfileBody {
  /** As the expression `cycles` counts them. */
  from: number;
  to: number;
  cycles: number;
  idle: number;
  routines: RoutineBody[];
  interrupts: RoutineBody[];
  files: { source: DebugProtocol.Source; lines: LineCost[] }[];
  /** The text of the file, if it was asked for. */
  cpuprofile?: string;
}
