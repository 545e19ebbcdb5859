// Runs every check in two lanes, since most of them use one core. It stops at the first stage that fails.
import { spawn } from 'node:child_process'
import { once } from 'node:events'

const STAGES = [
  [
    ['vue-tsc --noEmit', 'npm run typecheck --workspace docs'],
    ['npm run format:check', 'npm run lint', 'npm run typecheck --workspace playground'],
  ],
  [['vitest run --project browser'], ['vitest run --project node --project dom', 'vitest run --project e2e']],
]

async function runLane(commands: string[]): Promise<string[]> {
  const failed = []
  for (const command of commands) {
    // Piped, or two progress displays would draw over each other.
    const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
    child.stdout.pipe(process.stdout)
    child.stderr.pipe(process.stderr)
    const [code] = await once(child, 'close')
    if (code !== 0) failed.push(command)
  }
  return failed
}

for (const lanes of STAGES) {
  const failed = (await Promise.all(lanes.map(runLane))).flat()
  if (!failed.length) continue
  console.error(`\nFailed: ${failed.join('; ')}`)
  process.exitCode = 1
  break
}
