/** Set by the build, from package.json. */
declare const KDOC_LINT_VERSION: string;

export const VERSION = KDOC_LINT_VERSION;
