import { spawnSync } from 'node:child_process'
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const command = join(root, 'dist/css-bundler/src/cli.js')
const FILES = 10
const PRINT_PEAK = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`

export interface BundlerFigures {
  megabytes: number
  bundlerMs: number
  catMs: number
  /** The same until the output is on the disk, and not only in the page cache. */
  bundlerFlushedMs: number
  catFlushedMs: number
  /** Peak resident memory of the bundler's process. */
  peakMegabytes: number
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!

/** Copies of Bootstrap, in another folder than the output, so that every check of the bundler runs. */
function writeInputs(folder: string, megabytes: number): string[] {
  const sheet = readFileSync(join(root, 'node_modules/bootstrap/dist/css/bootstrap.css'), 'utf8').replace(
    // What the bundler would drop, and `cat` keep.
    /^@charset.*|\/\*# sourceMappingURL.*/g,
    '',
  )
  const copies = Math.round((megabytes * 1e6) / FILES / sheet.length)
  mkdirSync(join(folder, 'css'))
  const inputFiles = Array.from({ length: FILES }, (_, index) => `css/${index}.css`)
  for (const file of inputFiles)
    for (let copy = 0; copy < copies; copy++) appendFileSync(join(folder, file), sheet)
  writeFileSync(join(folder, 'bundler.json'), JSON.stringify([{ outputFileName: 'bundler.css', inputFiles }]))
  return inputFiles
}

/** Through a shell, because a direct child would count this process's memory as its own peak. */
function time(cwd: string, line: string) {
  for (const output of ['bundler.css', 'cat.css']) rmSync(join(cwd, output), { force: true })
  spawnSync('sync')
  const start = performance.now()
  const { status, stderr } = spawnSync('sh', ['-c', `${line} || exit 1`], { cwd, encoding: 'utf8' })
  if (status !== 0) throw new Error(`${line} failed: ${stderr}`)
  const ms = performance.now() - start
  spawnSync('sync')
  return { ms, flushedMs: performance.now() - start, stderr }
}

/** Medians of interleaved runs of both as whole processes, with the inputs in the page cache. */
export function measureBundler(megabytes: number, runs = 5): BundlerFigures {
  const folder = mkdtempSync(join(tmpdir(), 'strapvue-bench-'))
  try {
    const inputs = writeInputs(folder, megabytes)
    const samples = Array.from({ length: runs }, () => ({
      cat: time(folder, `cat ${inputs.join(' ')} > cat.css`),
      bundler: time(folder, `"${process.execPath}" --import "${PRINT_PEAK}" "${command}" bundler.json`),
    }))
    if (spawnSync('sh', ['-c', `cat ${inputs.join(' ')} | cmp - bundler.css`], { cwd: folder }).status !== 0)
      throw new Error("The bundle differs from cat's output.")
    return {
      megabytes: Math.round(statSync(join(folder, 'bundler.css')).size / 1e6),
      bundlerMs: median(samples.map(({ bundler }) => bundler.ms)),
      catMs: median(samples.map(({ cat }) => cat.ms)),
      bundlerFlushedMs: median(samples.map(({ bundler }) => bundler.flushedMs)),
      catFlushedMs: median(samples.map(({ cat }) => cat.flushedMs)),
      peakMegabytes: Math.round(median(samples.map(({ bundler }) => Number(bundler.stderr))) / 1024),
    }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** One run over one input just under the limit for minifying. */
export function measureMinifier(): { megabytes: number; ms: number; peakMegabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), 'strapvue-bench-'))
  try {
    spawnSync('sh', ['-c', `cat ${writeInputs(folder, 98).join(' ')} > whole.css`], { cwd: folder })
    const config = [{ outputFileName: 'bundler.css', inputFiles: ['whole.css'] }]
    writeFileSync(join(folder, 'bundler.json'), JSON.stringify(config))
    const { ms, stderr } = time(
      folder,
      `"${process.execPath}" --import "${PRINT_PEAK}" "${command}" bundler.json --minify`,
    )
    return {
      megabytes: Math.round(statSync(join(folder, 'whole.css')).size / 1e6),
      ms,
      peakMegabytes: Math.round(Number(stderr) / 1024),
    }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
