import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath, PACKAGES, ROOT } from '../workspace.ts';
import { reportOf } from './report.ts';

const record = process.argv.includes('--record');

for (const name of PACKAGES) {
  const path = join(ROOT, 'tooling/api/reports', `${name}.txt`);
  const report = reportOf(packagePath(name, 'dist'));
  if (record) writeFileSync(path, report);

  const { status } = spawnSync('diff', ['-u', path, '-'], {
    input: report,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  console.log(`@mortise/${name} ${status === 0 ? 'matches' : 'DIFFERS from'} its API report`);
  if (status !== 0) process.exitCode = 1;
}

if (process.exitCode) console.error('If the change is meant, run: npm run record:api');
