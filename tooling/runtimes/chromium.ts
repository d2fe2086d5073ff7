import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const TIMEOUT = 60_000;

/** Runs a module in an empty page of headless Chromium, until it has logged so many lines. */
export async function runInChromium(
  script: string,
  lineCount: number,
): Promise<{ output: string; version: string }> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // The page needs no network, so the browser gets none for its own errands.
    args: ['--host-resolver-rules=MAP * ~NOTFOUND'],
  });
  try {
    const page = await browser.newPage();
    const lines: string[] = [];
    await Promise.all([
      new Promise((resolve, reject) => {
        page.on('pageerror', reject);
        page
          .waitForEvent('console', {
            predicate: (message) => lines.push(message.text()) === lineCount,
            timeout: TIMEOUT,
          })
          .then(resolve, reject);
      }),
      page.addScriptTag({ path: script, type: 'module' }),
    ]);
    return { output: lines.join('\n'), version: browser.version() };
  } finally {
    await browser.close();
  }
}

function findChromium(): string {
  const onPath = (process.env['PATH'] ?? '').split(delimiter).map((dir) => join(dir, 'chromium'));
  const path = process.env['CHROMIUM'] ?? onPath.find(existsSync);
  if (path === undefined) throw new Error('Put chromium on PATH, or set CHROMIUM to its path.');
  return path;
}
