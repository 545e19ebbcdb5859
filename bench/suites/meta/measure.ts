import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { metaOptions } from '../../../docs/manual/pages.ts'
import { scanCatalog } from '../../../packages/meta/src/catalog.ts'
import { builds, repository } from '../../harness/paths.ts'
import type { Figures } from '../../page/host.ts'

export function measureMeta(): Record<string, Figures> {
  const files = scanCatalog(repository, { ...metaOptions(), types: [] }).map(({ path }) => path)
  const time = (contestant: string) =>
    Number(execFileSync(process.execPath, [join(import.meta.dirname, 'describe.ts'), contestant, ...files]))
  rmSync(join(builds, 'meta-cache'), { recursive: true, force: true })
  return {
    'vue-component-meta': { cold: time('plain') },
    strapvue: { cold: time('strapvue'), warm: time('strapvue'), components: files.length },
  }
}
