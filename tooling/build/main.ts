import { PACKAGES } from '../workspace.ts';
import { buildPackage } from './bundle.ts';

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !PACKAGES.includes(name));
if (unknown !== undefined) {
  console.error(`There is no package "${unknown}". Expected one of: ${PACKAGES.join(', ')}.`);
  process.exit(2);
}

for (const name of asked.length > 0 ? asked : PACKAGES) {
  await buildPackage(name);
  console.error(`built @mortise/${name}`);
}
