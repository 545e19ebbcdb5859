import { dirname } from 'node:path'
import ts from 'typescript'
import { type Analysis, fileStamp } from '../cache.ts'
import type { CatalogEntry } from '../catalog.ts'
import { describeComponent } from './component.ts'
import { importedFiles } from './dependencies.ts'
import { describeType } from './named-type.ts'
import { createProject, owningConfig, type Project, readTsConfig, type TsConfig } from './project.ts'

export type Analyser = (entry: CatalogEntry) => Analysis

export function createAnalyser(entries: () => CatalogEntry[], tsconfig?: string): Analyser {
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
    const vue = project.checkerFor(entry.file)
    const checker = vue.getProgram()!.getTypeChecker()
    const source = vue.getProgram()!.getSourceFile(entry.file)
    if (!source) throw new Error('TypeScript cannot read this kind of file.')
    const meta =
      entry.kind === 'type'
        ? describeType(checker, source, entry.name)
        : describeComponent(vue, source, entry.name)
    const { files, complete } = importedFiles(checker, source)
    return { meta, complete, files: [...files, ...project.sharedFiles] }
  }

  return (entry) => {
    try {
      return analyse(entry)
    } catch (error) {
      // The checker remembers that a file was missing, even after it is created.
      projects.clear()
      throw error
    }
  }
}
