import { rmSync } from 'node:fs'
import { distFolder } from './layout.ts'
import { buildManual } from './manual.ts'
import { buildScripts } from './scripts.ts'
import { buildStyles } from './styles.ts'
import { buildTypes } from './types.ts'

rmSync(distFolder, { recursive: true, force: true })
await Promise.all([buildTypes(), buildScripts(), buildStyles(), buildManual()])
