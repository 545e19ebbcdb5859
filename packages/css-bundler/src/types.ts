/** One output file, and the files that it is made of. */
export interface CssBundle {
  /** The file to write. Its folder is made if need be. */
  outputFileName: string
  /** Paths or globs, in order. An entry that starts with `!` takes files out of the globs. */
  inputFiles: readonly string[]
}

/** Options of `bundleCss` and `watchCss`. */
export interface BundleOptions {
  /** Takes out the spaces and comments that mean nothing. Licences stay. */
  minify?: boolean
  /** Rewrites relative addresses, so that they find the same files from the output's folder. */
  rewriteUrls?: boolean
  /** The folder that a config's path, or the paths of bundles given in code, start from. */
  cwd?: string
  /** Stops the work. An unfinished output keeps its old content. */
  signal?: AbortSignal
  /** Called for each warning as it is found. */
  onWarning?: (warning: BundleWarning) => void
  /** Called for each bundle once it is in place. */
  onBundle?: (result: BundleResult) => void
}

/** Something that will not work in the bundle as it did in the input. */
export interface BundleWarning {
  /** What it is about. */
  code: 'config' | 'encoding' | 'import' | 'url' | 'syntax'
  /** The file that it was found in. */
  file: string
  /** The line, from 1, where it is known. */
  line?: number
  /** What is wrong, without the file's name. */
  message: string
}

/** A bundle that was written. */
export interface BundleResult {
  /** Full path of the output. */
  output: string
  /** Full paths of the inputs, in order. */
  inputs: string[]
  /** Size of the output. */
  bytes: number
  /** What was noticed in the inputs. */
  warnings: BundleWarning[]
}

export type Warn = (warning: BundleWarning) => void
