import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

/** A temporary folder with these files, removed after the test. */
export function folderWith(files) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'strapvue-css-')))
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }))
  const path = (name) => join(cwd, name)
  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), content)
  }
  for (const [name, content] of Object.entries(files)) write(name, content)
  return { cwd, path, write, read: (name, encoding = 'utf8') => readFileSync(path(name), encoding) }
}

export const configOf = (inputFiles, outputFileName = 'out.css') =>
  JSON.stringify([{ outputFileName, inputFiles }])
