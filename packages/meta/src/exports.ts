import { babelParse } from 'vue/compiler-sfc'

type Statement = ReturnType<typeof babelParse>['program']['body'][number]
type Variable = Extract<Statement, { type: 'VariableDeclaration' }>['declarations'][number]
type Expression = NonNullable<Variable['init']>

/** An object with one of these is taken for a component. */
export const COMPONENT_OPTIONS = ['props', 'emits', 'setup', 'render', 'template', 'extends', 'mixins']

export interface NamedExport {
  name: string
  /** Whether its syntax alone shows that it is a component. */
  sure: boolean
  /** Whether it comes from another file. */
  passedOn: boolean
}

const COMPONENT_NAME = /^[A-Z]/
const MAKES_COMPONENT = /^_?define\w*Component$/

/** The exports of a script that may be components. By syntax alone, so that a warm start never loads TypeScript. */
export function exportsOf(text: string, lang: string): { hasDefault: boolean; named: NamedExport[] } {
  let body: Statement[]
  try {
    const plugins = [/^[cm]?ts$/.test(lang) ? undefined : 'jsx', 'typescript', 'decorators-legacy'] as const
    body = babelParse(text, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: plugins.filter((name) => !!name),
    }).program.body
  } catch {
    // Describing the file tells what is wrong with it.
    return { hasDefault: true, named: [] }
  }

  const variables = new Map<string, Variable>()
  const functions = new Set<string>()
  const imports = new Map<string, string>()
  const originals = new Map<string, string>()
  const exported: { name: string; local: string; from?: string }[] = []
  for (const statement of body) {
    const isExport = statement.type === 'ExportNamedDeclaration' && statement.exportKind !== 'type'
    const declaration = isExport ? statement.declaration : statement
    const declare = (name: string) => isExport && exported.push({ name, local: name })
    if (declaration?.type === 'FunctionDeclaration' && declaration.id) {
      functions.add(declaration.id.name)
      declare(declaration.id.name)
    } else if (declaration?.type === 'VariableDeclaration') {
      for (const variable of declaration.declarations) {
        if (variable.id.type !== 'Identifier') continue
        variables.set(variable.id.name, variable)
        declare(variable.id.name)
      }
    } else if (statement.type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) {
        imports.set(specifier.local.name, statement.source.value)
        if ('imported' in specifier && 'name' in specifier.imported)
          originals.set(specifier.local.name, specifier.imported.name)
      }
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const value = statement.declaration
      exported.push({ name: 'default', local: value.type === 'Identifier' ? value.name : '' })
    }
    for (const specifier of isExport ? statement.specifiers : []) {
      if (specifier.type !== 'ExportSpecifier' || specifier.exportKind === 'type') continue
      const name =
        specifier.exported.type === 'Identifier' ? specifier.exported.name : specifier.exported.value
      exported.push({
        name,
        local: specifier.local.name,
        from: isExport ? statement.source?.value : undefined,
      })
    }
  }

  /** True for a component, false for what may be one, and nothing for what is not. */
  function judge(node: Expression | null | undefined, seen: string[]): boolean | undefined {
    switch (node?.type) {
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
        return judge(node.expression, seen)
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return true
      case 'ObjectExpression':
        return node.properties.some(
          (part) => 'key' in part && 'name' in part.key && COMPONENT_OPTIONS.includes(part.key.name),
        )
      case 'Identifier':
        return judgeName(node.name, seen)
      case 'CallExpression': {
        const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee
        if ('name' in callee && MAKES_COMPONENT.test(originals.get(callee.name) ?? callee.name)) return true
        // A wrapper, as in `withInstall(Button)`.
        const [first] = node.arguments
        const isWrapped =
          first?.type === 'CallExpression' ||
          (first?.type === 'Identifier' && COMPONENT_NAME.test(first.name))
        return (isWrapped && judge(first, seen)) || false
      }
      case 'MemberExpression':
      case 'ConditionalExpression':
        return false
    }
  }

  function judgeName(name: string, seen: string[] = []): boolean | undefined {
    if (functions.has(name)) return true
    if (imports.has(name)) return imports.get(name)!.endsWith('.vue')
    return seen.includes(name) ? undefined : judge(variables.get(name)?.init, [...seen, name])
  }

  const main = exported.find(({ name }) => name === 'default')
  const named = exported.flatMap(({ name, local, from }) => {
    const sure = from ? local === 'default' && from.endsWith('.vue') : judgeName(local)
    if (sure === undefined || !COMPONENT_NAME.test(name)) return []
    // The default export is listed already, under the name of its file.
    return { name, sure: sure && (!!from || local !== main?.local), passedOn: !!from || imports.has(local) }
  })
  return { hasDefault: !!main || /\bmodule\.exports\s*=/.test(text), named }
}
