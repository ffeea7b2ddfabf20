/** Runs single-instruction vectors against the CPU, bus cycles included: `npm run test:vectors -- FOLDER`. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { compare } from './compare';
import { readVectors } from './moo';

const folder = process.argv[2] ?? '';
const isFolder = existsSync(folder) && statSync(folder).isDirectory();
const files = isFolder ? readdirSync(folder).filter((name) => name.endsWith('.moo.gz')) : [];
let passed = 0;
let failed = 0;

for (const file of files.sort()) {
  const failedBefore = failed;
  for (const vector of readVectors(gunzipSync(readFileSync(join(folder, file))))) {
    const differences = compare(vector);
    if (differences.length === 0) passed++;
    else if (failed++ === failedBefore) console.log(`${file} ${vector.name}: ${differences.join('; ')}`);
  }
  if (failed > failedBefore) console.log(`${file}: ${failed - failedBefore} failed`);
}

if (passed + failed === 0) {
  console.error(`No vectors in "${folder}". Name a folder of .moo.gz files from github.com/neetandev/m6809.`);
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = passed > 0 && failed === 0 ? 0 : 1;
