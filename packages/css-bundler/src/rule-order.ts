const SHARE_NO_BUNDLE = 'Keep this file out of the bundle'

/** Follows the top-level rules of a whole bundle, and warns of those that work only at the top of a sheet. */
export class RuleOrder {
  /** Whether browsers ignore the rule that is under way. */
  isIgnored = false
  #reached: 'start' | 'imports' | 'namespaces' | 'rules' = 'start'

  rule(name: string, hasSheetsAfter: boolean, report: (message: string) => void): void {
    const reached = this.#reached
    this.isIgnored = name === 'import' && (reached === 'namespaces' || reached === 'rules')
    if (this.isIgnored)
      report(
        'browsers ignore this @import, because rules come before it in the bundle. List the imported file in "inputFiles", or put this file first.',
      )
    else if (name === 'import') this.#reached = 'imports'
    else if (name === 'namespace' && reached === 'rules')
      report(
        `browsers ignore this @namespace, because rules come before it in the bundle. ${SHARE_NO_BUNDLE}, or put it first.`,
      )
    else if (name === 'namespace') {
      this.#reached = 'namespaces'
      if (hasSheetsAfter)
        report(
          `this @namespace now also holds for the files after it, and may change what their selectors match. ${SHARE_NO_BUNDLE}.`,
        )
    } else if (name !== 'charset' && (name !== 'layer' || reached !== 'start')) this.#reached = 'rules'
  }

  block(): void {
    this.#reached = 'rules'
  }
}
