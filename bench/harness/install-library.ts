import { execSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { benchRoot, builds, repository } from './paths.ts'

/** Builds and packs the library, and installs the tarball beside the peers. */
export function installLibrary(): void {
  mkdirSync(builds, { recursive: true })
  const run = (command: string, cwd: string) =>
    execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
  run('npm run build', repository)
  const tarball = run('npm pack --silent --ignore-scripts --pack-destination bench/dist', repository)
    .trim()
    .split('\n')
    .at(-1)
  run(`npm install --no-save --no-audit --no-fund ./dist/${tarball}`, benchRoot)
}
