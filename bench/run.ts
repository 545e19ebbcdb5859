// npm run bench -- [job…] [--runs 7] [--only pattern] [--reuse] [--profile]
import { execSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import { measureBundler, measureMinifier } from './css-bundler.ts'
import { openBrowser } from './harness/browser.ts'
import { buildContestant, contestantsOf } from './harness/build.ts'
import { installLibrary } from './harness/install-library.ts'
import { writeLongPdf } from './harness/long-pdf.ts'
import { benchRoot } from './harness/paths.ts'
import { measureImport } from './import.ts'
import { type Job, JOBS } from './plan.ts'
import { medians, type Samples, saveResult } from './results.ts'
import { measureSources } from './sources.ts'
import { measureSql } from './sql.ts'
import { measureMeta } from './suites/meta/measure.ts'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '7' },
    only: { type: 'string', default: '.' },
    reuse: { type: 'boolean', default: false },
    profile: { type: 'boolean', default: false },
  },
})

const NODE_JOBS: Record<string, () => Samples | Promise<Samples>> = {
  sql: () => measureSql(Number(options.runs), new RegExp(options.only)),
  sources: () => measureSources(Number(options.runs)),
  import: () => measureImport(Number(options.runs)),
  meta() {
    const runs = Array.from({ length: 3 }, measureMeta)
    return Object.fromEntries(Object.keys(runs[0]!).map((name) => [name, runs.map((run) => run[name]!)]))
  },
  minifier: () => ({ strapvue: [measureMinifier()] }),
  bundler: () =>
    Object.fromEntries([10, 1000].map((megabytes) => [megabytes, [{ ...measureBundler(megabytes) }]])),
}

const known = [...Object.keys(JOBS), ...Object.keys(NODE_JOBS)]
const unknown = positionals.find((name) => !known.includes(name))
if (unknown) throw new Error(`There is no job named "${unknown}". There are: ${known.join(', ')}.`)

if (!options.reuse) {
  installLibrary()
  execSync('vue-tsc --noEmit', { cwd: benchRoot, stdio: 'inherit' })
}
const browser = await openBrowser(options.profile)

async function runInBrowser({ contestants, once, ...job }: Job): Promise<Samples> {
  const names = (contestants ?? contestantsOf(job.suite)).filter((name) =>
    new RegExp(options.only).test(name),
  )
  for (const name of names) await buildContestant(job.suite, name, !options.profile)
  if (job.suite === 'pdf') await writeLongPdf(job.size)
  const samples: Samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < (once ? 1 : Number(options.runs)); round++) {
    // Interleaved, and starting one further along each round.
    for (const index of names.keys()) {
      const contestant = names[(index + round) % names.length]!
      samples[contestant]!.push(await browser.run({ ...job, contestant }))
    }
  }
  return samples
}

try {
  for (const name of positionals.length ? positionals : known) {
    const samples = await (NODE_JOBS[name]?.() ?? runInBrowser(JOBS[name]!))
    saveResult(name, { chromium: browser.version, samples })
    console.log(name)
    console.table(medians(samples))
  }
} finally {
  await browser.close()
}
