/** From package.json, set by the build. */
declare const VERSION: string;

export const version = VERSION;
