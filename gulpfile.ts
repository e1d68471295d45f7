// The tasks are the ones that `termpress/gulp` gives to a user's own gulpfile.
export * from './lib/cli/gulp.js';
