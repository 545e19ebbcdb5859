// Plain JavaScript, because it runs on the machine's own Node 20 before Node 24 is installed.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { provideNode } from './node.js'

const root = resolve(import.meta.dirname, '..', process.argv[2] ?? '.')
const stamp = join(root, 'node_modules', '.installed-lock')
const lockHash = createHash('sha256')
  .update(readFileSync(join(root, 'package-lock.json')))
  .digest('hex')

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockHash) {
  console.log('Installing dependencies with `npm ci`…')
  // Quiet, because npm warns of every tool that wants a newer Node than the one it runs on.
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
    // Development runs from source, so the package's `prepare` build would be wasted here.
    env: { ...process.env, STRAPVUE_SKIP_BUILD: '1' },
  })
  if (status !== 0) process.exit(status ?? 1)
  writeFileSync(stamp, lockHash)
}
provideNode()
