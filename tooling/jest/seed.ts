import fc from 'fast-check';

// Every property test is seeded, so that a run can be repeated. `SEED=7 npm test` tries another.
fc.configureGlobal({ seed: Number(process.env['SEED'] ?? 3986), numRuns: 300 });
