/** Loads a module of Node at the moment of need. An import would load it at every start. */
export const loadBuiltin: typeof process.getBuiltinModule = require;
