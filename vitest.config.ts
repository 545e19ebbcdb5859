import { defineConfig } from 'vitest/config'
import projects from './vitest.workspace.ts'

export default defineConfig({
  test: {
    projects,
    // Vue's browser compiler says this for every template that a test writes.
    onConsoleLog: (log) => !log.includes('decodeEntities option'),
  },
})
