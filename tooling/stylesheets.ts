import { globSync } from 'tinyglobby'
import { repositoryRoot } from './source-aliases.ts'

/** Every stylesheet of the library's own. */
export function componentStylesheets(): string[] {
  const options = { cwd: repositoryRoot, absolute: true, ignore: ['**/fixtures/**', '**/*.scratch.*'] }
  return globSync('packages/*/src/**/*.css', options).sort()
}
