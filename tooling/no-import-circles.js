// An ESLint rule. Those on npm pass over imports of types, which tie files together just as much.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'

const packages = join(import.meta.dirname, '../packages')
const known = new Map()

function locate(specifier, importer) {
  const [, workspace, path = 'index.ts'] = /^@strapvue\/([\w-]+)(?:\/(.+))?$/.exec(specifier) ?? []
  const file = workspace ? join(packages, workspace, 'src', path) : join(dirname(importer), specifier)
  return (workspace || specifier.startsWith('.')) && /\.(ts|vue)$/.test(file) && existsSync(file)
    ? [file]
    : []
}

const importsIn = (text, file) =>
  [...text.matchAll(/(?:from |import\()'([^']+)'/g)].flatMap(([, specifier]) => locate(specifier, file))

function importsOf(file) {
  if (!known.has(file)) known.set(file, importsIn(readFileSync(file, 'utf8'), file))
  return known.get(file)
}

/** The shortest way from a file back to itself. */
function findCircle(start) {
  const ways = new Map([[start, [start]]])
  for (const [file, way] of ways)
    for (const next of importsOf(file)) {
      if (next === start) return [...way, start]
      if (!ways.has(next)) ways.set(next, [...way, next])
    }
}

export default {
  create: ({ filename, sourceCode, report }) => ({
    Program(node) {
      known.set(filename, importsIn(sourceCode.text, filename))
      const circle = findCircle(filename)?.map((file) => relative(packages, file))
      if (circle) report({ node, message: `These import one another: ${circle.join(' → ')}` })
    },
  }),
}
