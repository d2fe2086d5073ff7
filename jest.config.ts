import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/packages', '<rootDir>/tooling'],
  testMatch: ['**/*.test.ts'],
  // Tests run on the source of sibling packages, so they need no build.
  moduleNameMapper: {
    '^@mortise/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@mortise/([^/]+)/node$': '<rootDir>/packages/$1/src/node/index.ts',
  },
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tooling/jest/tsconfig.json' }],
    '\\.m?js$': '<rootDir>/tooling/jest/esm-to-commonjs.cjs',
  },
  transformIgnorePatterns: ['node_modules[\\\\/]\\.pnpm[\\\\/](?!rou3@|@remix-run\\+)'],
  setupFiles: ['<rootDir>/tooling/jest/seed.ts'],
  // The machine may be slow or busy; no test asserts a time.
  testTimeout: 60_000,
};

export default config;
