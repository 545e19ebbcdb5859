import { extname } from 'node:path'
import ts from 'typescript'

const isCode = (specifier: string) => /^(|\.vue|\.[cm]?[jt]sx?)$/.test(extname(specifier))

/** The files that `start` imports, at any depth. Of an installed package only the entry counts. */
export function importedFiles(
  checker: ts.TypeChecker,
  start: ts.SourceFile,
): { files: string[]; complete: boolean } {
  const found = new Set([start])
  let complete = true
  for (const source of found) {
    if (source !== start && source.fileName.includes('/node_modules/')) continue
    for (const statement of source.statements) {
      const isImport = ts.isImportDeclaration(statement) && statement.importClause
      const specifier =
        (isImport || ts.isExportDeclaration(statement)) && (statement as ts.ExportDeclaration).moduleSpecifier
      if (!specifier || !ts.isStringLiteral(specifier)) continue
      const module = checker.getSymbolAtLocation(specifier)
      if (!module && isCode(specifier.text)) complete = false
      for (const declaration of module?.declarations ?? [])
        if (ts.isSourceFile(declaration)) found.add(declaration)
    }
  }
  return { files: [...found].map(({ fileName }) => fileName), complete }
}
