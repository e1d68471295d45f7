// Runs before anything is installed, so it is plain JavaScript and uses Node alone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @type {{ dependencies: Record<string, string>, devDependencies: Record<string, string> }} */
const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const needed = Object.keys({ ...dependencies, ...devDependencies });

if (!needed.every((name) => existsSync(`node_modules/${name}/package.json`))) {
  execSync('npm ci --include=dev --no-audit --no-fund', { stdio: 'inherit' });
}
