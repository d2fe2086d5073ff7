// Jest loads transformers itself, so this one file cannot be TypeScript.
const { transformSync } = require('esbuild');

/** Lets Jest's CommonJS mode load the outside dependencies, which are ESM only. */
module.exports = {
  process: (source) => transformSync(source, { format: 'cjs' }),
};
