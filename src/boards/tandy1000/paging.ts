/** What the page register, 3DF, does to the addresses of the CPU and of the beam. */
export const MEMORY_SIZE = 0x20000;
export const PAGE_SIZE = 0x4000;
/** Graphics lines are dealt out in turn to two or four banks. */
export const BANK_SIZE = 0x2000;

const WINDOW_SIZE = 0x8000;
const LARGE_GRAPHICS = 3;

/** The page is ORed with the offset, so an odd page appears twice in the window. */
export function cpuAddress(pages: number, offset: number): number {
  return (((pages >> 3) & 7) * PAGE_SIZE) | (offset % WINDOW_SIZE);
}

export function bankCount(pages: number): number {
  return pages >> 6 === LARGE_GRAPHICS ? 4 : 2;
}

/** Four banks take a pair of pages, whichever of the two is named. */
export function displayedBase(pages: number): number {
  return (pages & (bankCount(pages) === 4 ? 6 : 7)) * PAGE_SIZE;
}

export function isDisplayed(pages: number, address: number): boolean {
  const offset = address - displayedBase(pages);
  return offset >= 0 && offset < bankCount(pages) * BANK_SIZE;
}
