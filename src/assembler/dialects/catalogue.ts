import type { DialectName } from '../assembly';
import { asm6809 } from './asm6809/asm6809';
import type { Dialect } from './dialect';
import { lwasm } from './lwasm/lwasm';

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { lwasm, asm6809 };
