import { builtinModules } from 'node:module';
import type { Linter } from 'eslint';

interface ImportPattern {
  regex: string;
  message: string;
}

/** What each package may import besides its own files. Arrows point one way. */
const ARROWS: Record<string, string[]> = {
  'event-manager': [],
  'shared-events': ['@mortise/event-manager'],
  uri: [],
  'http-headers': ['@mortise/uri'],
  'http-request': ['@mortise/uri', '@mortise/http-headers', '@remix-run/multipart-parser'],
  framework: [
    '@mortise/event-manager',
    '@mortise/shared-events',
    '@mortise/uri',
    '@mortise/http-headers',
    '@mortise/http-request',
    'rou3',
  ],
};

const NODE_GLOBALS = ['Buffer', 'process', 'global', 'require', 'setImmediate', '__dirname'];
const TESTS = ['**/*.test.ts', '**/*.test-d.ts', '**/test-support/**'];
const NODE_ONLY = 'Node belongs behind a /node entry, in src/node/.';

const intoSibling = {
  regex: `^\\.\\./(.*/)?(${Object.keys(ARROWS).join('|')})/(src|dist)(/|$)`,
  message: 'Import a sibling by its name, through its public entry.',
};
const intoNodeEntry = { regex: '(^|/)node(/|$)', message: NODE_ONLY };
const nodeModules = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: NODE_ONLY };

function beyondArrows(name: string, targets: string[]): ImportPattern {
  const allowed = ['\\.', 'node:', ...targets.map((target) => `${target}(/node)?$`)];
  return {
    regex: `^(?!${allowed.join('|')})`,
    message: `@mortise/${name} may depend on: ${targets.join(', ') || 'nothing'}.`,
  };
}

function restrictImports(...patterns: ImportPattern[]): Linter.RulesRecord {
  return {
    'no-restricted-imports': ['error', { patterns }],
    // The rule above does not see these two forms.
    'no-restricted-syntax': [
      'error',
      { selector: 'ImportExpression, TSImportType', message: 'Use an import statement.' },
    ],
  };
}

/** Holds the package arrows, and keeps Node's modules and globals behind the `/node` entries. */
export const boundaries = Object.entries(ARROWS).flatMap(([name, targets]): Linter.Config[] => [
  {
    files: [`packages/${name}/src/**`],
    ignores: [...TESTS, `packages/${name}/src/node/**`],
    rules: {
      ...restrictImports(beyondArrows(name, targets), intoSibling, intoNodeEntry, nodeModules),
      'no-restricted-globals': [
        'error',
        {
          globals: NODE_GLOBALS.map((global) => ({ name: global, message: NODE_ONLY })),
          checkGlobalObject: true,
        },
      ],
    },
  },
  {
    files: [`packages/${name}/src/node/**`],
    ignores: TESTS,
    rules: restrictImports(beyondArrows(name, targets), intoSibling),
  },
  {
    files: [`packages/${name}/example/**`],
    rules: restrictImports({ regex: '/src/', message: 'An example uses the public API only.' }),
  },
]);
