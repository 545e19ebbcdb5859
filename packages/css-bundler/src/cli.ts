#!/usr/bin/env node
import { constants } from 'node:os'
import { sep } from 'node:path'
import { parseArgs } from 'node:util'
import { bundleCss, CssBundleError, watchCss, type WatchOptions } from './index.ts'

const HELP = `Usage: strapvue-css <config.json> [--minify] [--rewrite-urls] [--watch]

Joins stylesheets. The config is a list of bundles, with paths and globs that start from its folder:

  [{ "outputFileName": "dist/app.css", "inputFiles": ["base.css", "parts/**/*.css"] }]

Options:
  -m, --minify        Take out the spaces and comments that mean nothing
  -r, --rewrite-urls  Rewrite relative addresses for the output's folder
  -w, --watch         Build again when the config or an input changes
  -h, --help          Show this text`

const FLAGS = {
  minify: { type: 'boolean', short: 'm' },
  'rewrite-urls': { type: 'boolean', short: 'r' },
  watch: { type: 'boolean', short: 'w' },
  help: { type: 'boolean', short: 'h' },
} as const

function refuse(problem: string): never {
  console.error(`${problem}\n\n${HELP}`)
  process.exit(2)
}

function readArguments() {
  try {
    return parseArgs({ options: FLAGS, allowPositionals: true })
  } catch (error) {
    refuse((error as Error).message.split('. ')[0]!)
  }
}

const shorten = (text: string) => (process.cwd() === sep ? text : text.replaceAll(process.cwd() + sep, ''))

const { values, positionals } = readArguments()
const [config] = positionals
const stop = new AbortController()
for (const name of ['SIGINT', 'SIGTERM'] as const)
  process.once(name, () => {
    process.exitCode = 128 + constants.signals[name]
    stop.abort()
  })

const options: WatchOptions = {
  minify: values.minify,
  rewriteUrls: values['rewrite-urls'],
  signal: stop.signal,
  onWarning: ({ file, line, message }) =>
    console.warn(shorten(`warning: ${file}${line ? `:${line}` : ''}: ${message}`)),
  onBundle: ({ output, inputs, bytes }) =>
    console.log(
      `${shorten(output)}: ${bytes} bytes from ${inputs.length} ${inputs.length === 1 ? 'file' : 'files'}`,
    ),
  onError: (error) =>
    console.error(error instanceof CssBundleError ? shorten(`error: ${error.message}`) : error),
}

if (values.help) console.log(HELP)
else if (!config || positionals.length > 1) refuse('Name one config file.')
else if (values.watch) await watchCss(config, options)
else
  await bundleCss(config, options).catch((error) => {
    if (stop.signal.aborted) return
    options.onError(error)
    process.exitCode = 1
  })
