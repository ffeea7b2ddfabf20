import { chromium } from 'playwright-core';
import { findOnPath, isExecutable } from './run.mjs';
import { installSystemPackages } from './system-packages.mjs';

function findBrowser() {
  return (
    findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    [chromium.executablePath()].find(isExecutable)
  );
}

/** Returns the path of Chromium or Chrome. */
export function installBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  if (!findBrowser()) installSystemPackages(['chromium']);
  return findBrowser();
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: installBrowser(),
    // Users have scroll bars, which take room.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
