/** What a listed operation makes, told from its name in either dialect. */

const DATA =
  /^\.?(fc[bcinsvz]|fdbs?|fqb|fzb|rz[bdq]|zm[bdq]|bsz|fill|align|includebin|d[bw]|byte|word|quad|asci[isz]|str[sz]?)$/;
const RESERVES = /^\.?(rm[bdqw]|ds|blkb|rs)$/;
const FILLS = /^(fzb|rzb|zmb|bsz|fill)$/;
const WORDS = /^\.?(fdbs?|rm[dw]|rzd|zmd|dw|word)$/;
const QUADS = /^\.?(fqb|rmq|rzq|zmq|quad)$/;

export function makesData(operation: string): boolean {
  return DATA.test(operation);
}

export function reserves(operation: string): boolean {
  return RESERVES.test(operation);
}

/** Its operand is a number of bytes. */
export function countsBytes(operation: string): boolean {
  return FILLS.test(operation) || (reserves(operation) && itemSizeOf(operation) === 1);
}

export function itemSizeOf(operation: string): number {
  return WORDS.test(operation) ? 2 : QUADS.test(operation) ? 4 : 1;
}
