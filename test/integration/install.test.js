import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { execute, ROOT, workspace } from '../support/workspace.js';

const space = workspace();
const clone = space.path('clone');
// npm tells its scripts where the project is, and a nested npm would take that for its own.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
);

async function run(cwd, program, ...args) {
  const result = await execute(program, args, { cwd, env });
  if (result.status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

/** The working tree as a bare clone would have it. */
test.before(async () => {
  const files = (
    await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  ).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(clone, file));
  const git = (...args) =>
    run(clone, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--message', 'Test');
});

async function projectWith(name, specifier) {
  space.write(`${name}/package.json`, '{ "private": true, "type": "module" }');
  cpSync(join(ROOT, 'vocabs/vann/vann-vocab-20050401.rdf'), space.path(name, 'some-file.rdf'));
  await run(space.path(name), 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
  return space.path(name);
}

test.serial('on a bare clone, npm start installs what is missing and builds the example', async (t) => {
  t.regex(await run(clone, 'npm', 'start'), /^5 terms, /m);
  t.true(existsSync(join(clone, 'dist/vann/20050401/vann-term-example-20050401.html')));
  t.regex(await run(clone, 'npx', '--no', 'gulp', 'build', '--schema', 'seeds'), /files written/);
});

test.serial(
  "installed from npm pack, termpress builds any file, and its tasks run in a user's gulpfile",
  async (t) => {
    await run(clone, 'npm', 'pack', '--pack-destination', space.path());
    const project = await projectWith(
      'packed',
      space.path(readdirSync(space.path()).find((name) => name.endsWith('.tgz'))),
    );
    await run(project, 'npx', '--no', 'termpress', 'build', 'some-file.rdf');
    t.true(existsSync(join(project, 'dist/some-file/20050401/example.html')));

    space.write(
      'packed/gulpfile.js',
      `import gulp from 'gulp';
    import { build } from 'termpress/gulp';
    export const release = gulp.series(build, async function deploy() { console.log('deployed'); });`,
    );
    cpSync(join(ROOT, 'vocabs/seeds'), join(project, 'vocabs/seeds'), { recursive: true });
    t.regex(await run(project, 'npx', '--no', 'gulp', 'release', '--date', '1.0'), /^10 terms, .*deployed/ms);
  },
);

test.serial('installed from a git URL, termpress builds any file', async (t) => {
  const project = await projectWith('from-git', `git+${pathToFileURL(clone)}`);
  await run(project, 'npx', '--no', 'termpress', 'build', 'some-file.rdf');
  t.true(existsSync(join(project, 'dist/some-file/example.rdf')));
});
