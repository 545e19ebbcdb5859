// Describes every exported component in a process of its own, and prints how long that took with its imports.
import { join } from 'node:path'
import { repository } from '../../harness/paths.ts'

const [contestant, ...files] = process.argv.slice(2)
const start = performance.now()
let props = 0

if (contestant === 'strapvue') {
  const { createMetaReader } = await import('strapvue/meta')
  const reader = createMetaReader({ root: repository, include: files, cacheDir: 'bench/dist/meta-cache' })
  for (const name of reader.names()) props += (await reader.read(name)).props.length
} else {
  const { createCheckerByJson } = await import('vue-component-meta')
  const checker = createCheckerByJson(repository, { extends: './tsconfig.json', files, include: [] })
  for (const file of files) {
    const meta = checker.getComponentMeta(join(repository, file))
    // Its lists are computed when they are read.
    void [meta.events, meta.slots, meta.exposed]
    props += meta.props.filter(({ global }) => !global).length
  }
}

if (props < files.length) throw new Error(`Only ${props} props were found.`)
console.log(performance.now() - start)
