// npm runs this after an install, and when it packs the package or installs it from git.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { provideNode } from '../node.js'

const node = provideNode()
if (!process.env.STRAPVUE_SKIP_BUILD)
  process.exitCode =
    spawnSync(node, [join(import.meta.dirname, 'index.ts')], { stdio: 'inherit' }).status ?? 1
