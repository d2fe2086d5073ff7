import { Linter } from 'eslint';
import { packagePath, PACKAGES, readManifest, ROOT } from '../workspace.ts';
import config from './config.ts';

const linter = new Linter({ cwd: ROOT });

/** Whether the project's own configuration refuses this code in that file of a package. */
function refuses(file: string, code: string): boolean {
  const messages = linter.verify(code, config as Linter.Config[], packagePath(file));
  expect(messages.filter(({ ruleId }) => ruleId === null)).toEqual([]);
  return messages.some(({ ruleId }) => ruleId?.startsWith('no-restricted-'));
}

describe('the package arrows', () => {
  const dependenciesOf = (name) => Object.keys(readManifest(packagePath(name)).dependencies ?? {});
  const candidates = new Set([
    ...PACKAGES.map((name) => `@mortise/${name}`),
    ...PACKAGES.flatMap(dependenciesOf),
    'typescript',
  ]);

  describe.each(['src/a.ts', 'src/deep/a.ts', 'src/node/a.ts'])('in %s', (file) => {
    it.each(PACKAGES)('let %s import its dependencies and nothing else', (name) => {
      const allowed = [...candidates].filter(
        (id) => !refuses(`${name}/${file}`, `import '${id}';`),
      );
      expect(allowed.sort()).toEqual(dependenciesOf(name).sort());
    });
  });

  it.each([
    "import type { Headers } from '@mortise/http-headers';",
    "export * from '@mortise/http-headers';",
    "await import('@mortise/http-headers');",
    "type Headers = import('@mortise/http-headers').Headers;",
    "import headers = require('@mortise/http-headers');",
    "import '../../http-headers/src/index.ts';",
  ])('cannot be walked backwards by %s', (code) => {
    expect(refuses('uri/src/a.ts', code)).toBe(true);
  });

  it.each(['@mortise/uri/src/uri.ts', '../../uri/src/index.ts', '../../uri/dist/index.js'])(
    'lead to the public entry, and not to %s',
    (id) => {
      expect(refuses('http-headers/src/a.ts', `import '${id}';`)).toBe(true);
    },
  );

  it('leave a package its own files', () => {
    expect(refuses('uri/src/deep/a.ts', "import './b.ts'; import '../uri.ts';")).toBe(false);
  });

  it('keep the example on the public API', () => {
    expect(refuses('framework/example/a.ts', "import '../src/index.ts';")).toBe(true);
    expect(refuses('framework/example/a.ts', "import '@mortise/framework';")).toBe(false);
  });
});

describe('Node', () => {
  it.each([
    "import 'node:http';",
    "import type { Server } from 'node:http';",
    "import '@mortise/http-request/node';",
    "import './node/index.ts';",
    "Buffer.from('');",
    'process.exit();',
    'globalThis.process.exit();',
    'setImmediate(() => {});',
  ])('is reached by %s only behind a /node entry, and in tests', (code) => {
    expect(refuses('framework/src/a.ts', code)).toBe(true);
    expect(refuses('framework/src/node/a.ts', code)).toBe(false);
    expect(refuses('framework/src/a.test.ts', code)).toBe(false);
  });

  it('is not reached without the node: prefix either', () => {
    expect(refuses('framework/src/a.ts', "import 'fs/promises';")).toBe(true);
  });
});
