import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, path]) =>
    join(dirname(file), path),
  )

test('no file of the form engine is in a circle of imports, of types either', () => {
  const finished = new Set()
  const circles = []
  function visit(file, trail) {
    if (trail.includes(file)) circles.push(trail.slice(trail.indexOf(file)).join(' > '))
    if (trail.includes(file) || finished.has(file)) return
    for (const imported of importsOf(file)) visit(imported, [...trail, file])
    finished.add(file)
  }
  const sources = globSync(join(import.meta.dirname, '**/*.{ts,vue}')).filter(
    (file) => !/\.test\.|testing/.test(file),
  )
  for (const file of sources) visit(file, [])
  expect(sources.length).toBeGreaterThan(30)
  expect(circles).toEqual([])
})
