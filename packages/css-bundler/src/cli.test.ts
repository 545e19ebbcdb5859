import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, rmSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { configOf, folderWith } from './testing/folder.ts'

const cli = join(import.meta.dirname, 'cli.ts')
const run = (cwd, ...flags) => spawnSync(process.execPath, [cli, ...flags], { cwd, encoding: 'utf8' })
const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 })

function start(cwd, ...flags) {
  const child = spawn(process.execPath, [cli, ...flags], { cwd })
  onTestFinished(() => child.kill())
  return child
}

test('takes a bare file name, and prints results and warnings', () => {
  const { cwd, read } = folderWith({
    'bundler.json': configOf(['css/a.css']),
    'css/a.css': 'a { b: url(x.png) }',
  })
  expect(run(cwd, 'bundler.json', '--minify')).toMatchObject({
    status: 0,
    stdout: 'out.css: 15 bytes from 1 file\n',
    stderr: expect.stringMatching(/^warning: css.a\.css:1: the relative address "x\.png"/),
  })
  expect(read('out.css')).toBe('a{b:url(x.png)}')
})

test('reads a config of the first release', () => {
  const { cwd, read } = folderWith({
    'bundler.json': readFileSync(join(import.meta.dirname, 'fixtures/released-config.json'), 'utf8'),
    'css/a.css': 'a{}',
    'css/b.css': 'b{}',
    'css/b.min.css': 'min{}',
    'last.css': 'last{}',
  })
  expect(run(cwd, 'bundler.json')).toMatchObject({ status: 0, stderr: '' })
  expect(read('all.css')).toBe('b{}a{}last{}')
})

test('exits with 1 for a fault, 2 for wrong arguments and 0 for help', () => {
  const { cwd, read } = folderWith({ 'bundler.json': configOf(['gone.css']), 'out.css': 'old' })
  expect(run(cwd, 'bundler.json')).toMatchObject({
    status: 1,
    stderr: 'error: gone.css: this input does not exist.\n',
  })
  expect(read('out.css')).toBe('old')
  expect(run(cwd, 'none.json')).toMatchObject({
    status: 1,
    stderr: 'error: none.json: cannot be read: it does not exist.\n',
  })
  expect(run(cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage') })
  expect(run(cwd, 'bundler.json', '--fast')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--fast'),
  })
  expect(run(cwd, '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--watch') })
})

test('a kill leaves the old output whole, and the next run clears up', async () => {
  const { cwd, path, read, write } = folderWith({
    'bundler.json': configOf(['a.css']),
    'a.css': 'a{b:c}',
    'out.css': 'old',
  })
  truncateSync(path('a.css'), 4_000_000_000)
  const child = start(cwd, 'bundler.json')
  await eventually(() => readdirSync(cwd)).toHaveLength(4)
  child.kill('SIGKILL')
  await once(child, 'exit')
  expect(read('out.css')).toBe('old')
  write('a.css', 'a{}')
  run(cwd, 'bundler.json')
  expect(readdirSync(cwd)).toEqual(['a.css', 'bundler.json', 'out.css'])
})

test('watches inputs, globs and the config, and outlives a fault', async () => {
  const { cwd, path, read, write } = folderWith({
    'bundler.json': configOf(['a.css', '**/*.css']),
    'a.css': 'a{}',
  })
  const child = start(cwd, 'bundler.json', '--watch')
  let errors = ''
  child.stderr.on('data', (text) => (errors += text))
  const output = () => eventually(() => existsSync(path('out.css')) && read('out.css'))
  await output().toBe('a{}')
  write('new/b.css', 'b{}')
  await output().toBe('a{}b{}')
  rmSync(path('a.css'))
  await eventually(() => errors).toContain('a.css: this input does not exist')
  write('a.css', 'c{}')
  await output().toBe('c{}b{}')
  write('bundler.json', configOf(['a.css']))
  await output().toBe('c{}')
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([130, null])
})
