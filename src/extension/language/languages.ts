export const LANGUAGE = '6809';

/** Ours, and that of the 6x09 Assembly extension. */
export const DEBUGGABLE_LANGUAGES = [LANGUAGE, 'asm6x09'];

export function isSource(document: { languageId: string }): boolean {
  return DEBUGGABLE_LANGUAGES.includes(document.languageId);
}
