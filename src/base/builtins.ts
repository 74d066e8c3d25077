/**
 * Loads one of Node's own modules when it is first needed. An `import` would load it at every
 * start.
 */
export const loadBuiltin: typeof process.getBuiltinModule = require;
