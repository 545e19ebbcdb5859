import { execFile, execFileSync, spawn, type SpawnOptions } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { delimiter, isAbsolute, join } from 'node:path'
import { promisify } from 'node:util'
import { freePort } from './free-port.ts'

export interface DatabaseServer {
  /** What `pg` or `mysql2` needs to connect. */
  connection: { host: string; port: number; user: string; database: string }
  stop: () => Promise<void>
}

/** The zone of both servers. Its clocks change, and it is neither the tests' nor a table's. */
export const SERVER_ZONE = 'America/New_York'

const HOST = '127.0.0.1'
const DEBIAN_POSTGRES = '/usr/lib/postgresql'

function findProgram(name: string): string | undefined {
  if (process.env.STRAPVUE_DATABASES === 'none') return undefined
  const versions = existsSync(DEBIAN_POSTGRES)
    ? readdirSync(DEBIAN_POSTGRES).sort((a, b) => Number(b) - Number(a))
    : []
  const folders = [
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/sbin',
  ]
  return folders.map((folder) => join(folder, name)).find(existsSync)
}

export const hasPostgres = () => !!findProgram('initdb') && !!findProgram('postgres')
/** The path of MySQL's own `mysqld`, which then runs MariaDB's tests. */
export const MYSQL = process.env.STRAPVUE_MYSQL || undefined
export const hasMariadb = () => !!MYSQL || (!!findProgram('mariadb-install-db') && !!findProgram('mariadbd'))
/** Orders text as `applyQuery` does. */
export const MYSQL_COLLATION = MYSQL ? 'utf8mb4_0900_as_cs' : 'utf8mb4_uca1400_nopad_as_cs'

/** Starts a server, and waits until its log says that it is ready. Stopping it removes its folder. */
async function serve(
  program: string,
  parameters: string[],
  options: SpawnOptions & { cwd: string },
  signal: 'SIGTERM' | 'SIGKILL',
) {
  const child = spawn(isAbsolute(program) ? program : findProgram(program)!, parameters, {
    ...options,
    env: { ...process.env, TZ: SERVER_ZONE, LC_ALL: 'C' },
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const kill = () => child.kill(signal)
  process.once('exit', kill)
  const ended = once(child, 'exit').finally(() => {
    process.off('exit', kill)
    rmSync(options.cwd, { recursive: true, force: true, maxRetries: 5 })
  })
  let log = ''
  await new Promise<void>((resolve, reject) => {
    child.stderr!.on(
      'data',
      (text) => /ready (to accept|for) connections/.test((log = log.slice(-4000) + text)) && resolve(),
    )
    ended.then(() => reject(new Error(`${program} stopped:\n${log}`)), reject)
  })
  return async () => {
    kill()
    await ended
  }
}

/** `settings` are such as `shared_buffers=1GB`. */
export async function startPostgres(...settings: string[]): Promise<DatabaseServer> {
  const cwd = mkdtempSync(join(tmpdir(), 'strapvue-postgres-'))
  // PostgreSQL refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }))
  const owner = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined
  if (owner) chownSync(cwd, owner.uid, owner.gid)
  const setup = ['-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync']
  await promisify(execFile)(findProgram('initdb')!, setup, { cwd, ...owner })
  const port = await freePort()
  const all = [
    `listen_addresses=${HOST}`,
    `port=${port}`,
    'unix_socket_directories=',
    'fsync=off',
    `timezone=${SERVER_ZONE}`,
    ...settings,
  ]
  const stop = await serve(
    'postgres',
    ['-D', 'data', ...all.flatMap((setting) => ['-c', setting])],
    { cwd, ...owner },
    'SIGTERM',
  )
  return { connection: { host: HOST, port, user: 'postgres', database: 'postgres' }, stop }
}

/** `settings` are such as `--innodb-buffer-pool-size=1G`. */
export async function startMariadb(...settings: string[]): Promise<DatabaseServer> {
  const cwd = mkdtempSync(join(tmpdir(), 'strapvue-mariadb-'))
  const common = [
    '--no-defaults',
    `--datadir=${join(cwd, 'data')}`,
    `--tmpdir=${cwd}`,
    `--user=${userInfo().username}`,
    '--innodb-flush-log-at-trx-commit=0',
    '--character-set-server=utf8mb4',
  ]
  const [installer, mode] = MYSQL
    ? [MYSQL, '--initialize-insecure']
    : [findProgram('mariadb-install-db')!, '--auth-root-authentication-method=normal']
  await promisify(execFile)(installer, [...common, mode], { cwd })
  if (MYSQL) {
    writeFileSync(join(cwd, 'start.sql'), 'create database test;')
    // Strict, but with the zero dates that old tables hold.
    common.push(
      '--sql-mode=ONLY_FULL_GROUP_BY,STRICT_TRANS_TABLES',
      '--mysqlx=off',
      '--skip-log-bin',
      `--init-file=${join(cwd, 'start.sql')}`,
    )
  }
  const port = await freePort()
  const address = [`--bind-address=${HOST}`, `--port=${port}`, `--socket=${join(cwd, 'socket')}`]
  const stop = await serve(MYSQL ?? 'mariadbd', [...common, ...address, ...settings], { cwd }, 'SIGKILL')
  return { connection: { host: HOST, port, user: 'root', database: 'test' }, stop }
}
