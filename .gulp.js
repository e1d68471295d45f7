// Gulp logs each stage on standard output, where it would spoil a result such as JSON. `gulp -LLL` shows them.
export const flags = { logLevel: process.argv.some((arg) => /^(-T|-h|--tasks|--help)/.test(arg)) ? 3 : 1 };
