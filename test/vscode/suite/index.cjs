/** The extension-host suite's entry. Both hosts call `run`. */
const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const { format } = require('node:util');
const Mocha = require('mocha');

exports.run = async () => {
  // The hosts pass on what is logged, but do not fill in printf formats.
  Mocha.reporters.Base.consoleLog = (...args) => console.log(format(...args));
  const mocha = new Mocha({ timeout: 60_000, failZero: true });
  for (const name of readdirSync(__dirname)) {
    if (name.endsWith('.test.cjs')) mocha.addFile(join(__dirname, name));
  }
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} of the extension-host tests failed`);
};
