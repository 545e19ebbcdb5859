import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { freePort } from './free-port.ts'

// The apps must see a user's shell, not this test run.
const ours =
  /^(NODE_ENV|DATABASE_URL|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL|VITEST.*|STRAPVUE_.*|npm_(package|lifecycle).*|npm_config_local_prefix)$/
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
  NUXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
}

/** Runs a program to its end and returns what it printed. A failure includes that too. */
export async function run(cwd, program, ...parameters) {
  try {
    return (await promisify(execFile)(program, parameters, { cwd, env, maxBuffer: 1e8 })).stdout
  } catch (cause) {
    throw new Error(`${cause.message}\n${cause.stdout}`, { cause })
  }
}

export const runTool = (cwd, name, ...parameters) =>
  run(cwd, join(cwd, 'node_modules/.bin', name), ...parameters)

/** Starts a Node script as a server, and waits until it says that it listens. */
export async function startServer(cwd, parametersFor, settings = { HOST: '127.0.0.1' }) {
  const port = await freePort()
  const child = spawn(process.execPath, parametersFor(port), {
    cwd,
    env: { ...env, ...settings, PORT: port },
  })
  let log = ''
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (log += text).includes(`:${port}`) && resolve())
    child.on('exit', () => reject(new Error(`The server stopped:\n${log}`)))
  })
  return { url: `http://127.0.0.1:${port}/`, log: () => log, stop: () => child.kill() && once(child, 'exit') }
}
