import { dirname, extname, relative } from 'node:path'
import ts from 'typescript'
import { type Analysis, fileStamp } from '../cache.ts'
import { type CatalogEntry, withForwardSlashes } from '../catalog.ts'
import { describeComponent } from './component.ts'
import { dependenciesOf } from './dependencies.ts'
import { createEvaluator } from './evaluator.ts'
import { checkEncoding, checkSources, FileFault } from './faults.ts'
import { describeType } from './named-type.ts'
import { createProject, owningConfig, type Project, readTsConfig, type TsConfig } from './project.ts'

export type Analyser = (entry: CatalogEntry) => Analysis

export function createAnalyser(
  entries: () => CatalogEntry[],
  tsconfig?: string,
  onAwaited?: (files: string[]) => void,
): Analyser {
  const configs = new Map<string, TsConfig>()
  const projects = new Map<TsConfig | undefined, Project>()
  const stampOfConfigs = () => [...configs.values()].flatMap(({ sources }) => sources.map(fileStamp)).join()
  let configStamp = ''

  function read(path: string) {
    if (!configs.has(path)) configs.set(path, readTsConfig(path))
    return configs.get(path)!
  }

  function configOf(file: string) {
    const nearest = tsconfig ?? ts.findConfigFile(dirname(file), ts.sys.fileExists)
    if (!nearest) return undefined
    const [firstReference] = read(nearest).files.size
      ? []
      : read(nearest).references.filter(ts.sys.fileExists)
    // A config that only holds references has no options for a file that none of them lists.
    return owningConfig(file, nearest, read) ?? read(firstReference ?? nearest)
  }

  function projectOf(file: string) {
    if (stampOfConfigs() !== configStamp) for (const map of [configs, projects]) map.clear()
    const config = configOf(file)
    if (!projects.has(config)) {
      const roots = [...new Set(entries().map((entry) => entry.file))].filter(
        (other) => configOf(other) === config,
      )
      projects.set(config, createProject(config, roots))
    }
    configStamp = stampOfConfigs()
    return projects.get(config)!
  }

  function analyse(entry: CatalogEntry): Analysis {
    const project = projectOf(entry.file)
    const program = project.checkerFor(entry.file).getProgram()!
    const source = program.getSourceFile(entry.file)
    if (!source) throw new Error(`TypeScript cannot read a file that ends in "${extname(entry.file)}".`)
    const { own, sources, untyped, awaited, complete } = dependenciesOf(program, source, project.declarations)
    onAwaited?.(awaited)
    checkSources(program, source, own)
    // A file that TypeScript cannot decode looks like one without types.
    untyped.filter((file) => !file.includes('/node_modules/')).forEach(checkEncoding)
    const evaluator = createEvaluator(program)
    const meta =
      entry.kind === 'type'
        ? describeType(program.getTypeChecker(), source, entry.name)
        : describeComponent(program, evaluator, source, entry)
    const files = [
      ...new Set([
        ...sources.map(({ fileName }) => fileName),
        ...untyped,
        ...evaluator.filesRead,
        ...project.configFiles,
      ]),
    ]
    // TypeScript puts this character for bytes that it cannot decode.
    if (JSON.stringify(meta).includes('\uFFFD')) files.forEach(checkEncoding)
    return { meta, complete, files }
  }

  const unsettled = new Set<string>()
  return (entry) => {
    // The checker remembers that a file was missing, even after it is created.
    if (unsettled.has(entry.id)) projects.clear()
    unsettled.add(entry.id)
    try {
      const analysis = analyse(entry)
      if (analysis.complete) unsettled.delete(entry.id)
      return analysis
    } catch (error) {
      if (!(error instanceof FileFault) || error.file === entry.file) throw error
      const path = withForwardSlashes(relative(dirname(entry.file), error.file))
      throw new Error(`it depends on ${path}: ${error.message}`, { cause: error })
    }
  }
}
