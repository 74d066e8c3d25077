/** The build replaces this name by the version in package.json. */
declare const KDOC_LINT_VERSION: string;

export const VERSION = KDOC_LINT_VERSION;
