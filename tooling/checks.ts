/** `body` throws where something does not hold. What it returns, such as a size, is printed. */
export type Check = [label: string, body: () => string | void | Promise<string | void>];

/** Runs the checks whose label holds a word of the command line, or all, and sets the exit code. */
export async function runChecks(checks: Check[]): Promise<void> {
  const words = process.argv.slice(2);
  let passed = 0;
  let failed = 0;
  for (const [label, body] of checks) {
    if (words.length > 0 && !words.some((word) => label.includes(word))) continue;
    try {
      const detail = await body();
      console.log(`ok      ${label}${detail ? `: ${detail}` : ''}`);
      passed++;
    } catch (error) {
      console.log(`FAILED  ${label}\n${error instanceof Error ? error.message : String(error)}\n`);
      failed++;
    }
  }
  console.log(`${passed} passed, ${failed} failed`);
  if (failed > 0 || passed === 0) process.exitCode = 1;
}
