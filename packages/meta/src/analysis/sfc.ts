import ts from 'typescript'
import { parse, type SFCDescriptor } from 'vue/compiler-sfc'
import { readText } from '../read-text.ts'
import { FileFault } from './faults.ts'
import { descendants, macroCalls } from './syntax.ts'
import { entryOf, type Evaluate, isFunction, merged, type Value } from './values.ts'

const parsed = new WeakMap<ts.SourceFile, SFCDescriptor>()

/** The language tools read past a syntax error, and would give a table with members missing. */
function parseStrictly(text: string) {
  const { descriptor, errors } = parse(text, { sourceMap: false, templateParseOptions: { comments: true } })
  if (errors[0]) throw new Error(errors[0].message)
  for (const script of [descriptor.script, descriptor.scriptSetup]) {
    if (!script) continue
    if (!/^[jt]sx?$/.test(script.lang ?? 'js'))
      throw new Error(`a script in "${script.lang}" cannot be read.`)
    const [fault] =
      ts.transpileModule(script.content, {
        fileName: `script.${script.lang ?? 'js'}`,
        reportDiagnostics: true,
        compilerOptions: { jsx: ts.JsxEmit.Preserve },
      }).diagnostics ?? []
    if (!fault) continue
    const line = script.loc.start.line + script.content.slice(0, fault.start).split('\n').length - 1
    throw new Error(`line ${line}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')}`)
  }
  return descriptor
}

/** The blocks of the `.vue` file behind the code that the language tools made of it. */
export function blocksOf(source: ts.SourceFile): SFCDescriptor {
  try {
    if (!parsed.has(source)) parsed.set(source, parseStrictly(readText(source.fileName)))
    return parsed.get(source)!
  } catch (cause) {
    throw new FileFault(source.fileName, cause)
  }
}

export const variableNamed = (source: ts.SourceFile, name: string): ts.VariableDeclaration | undefined =>
  descendants(source, ts.isVariableDeclaration).find(
    (node) => ts.isIdentifier(node.name) && node.name.text === name,
  )

/** What the plain `<script>` exports as default. The language tools move it into a variable of their own. */
export function scriptExport(source: ts.SourceFile): ts.Node | undefined {
  const { script, scriptSetup } = blocksOf(source)
  if (!script) return undefined
  if (script.src) return source.statements.find(ts.isExportAssignment)?.expression
  const renamed = descendants(source, ts.isExportSpecifier).find(({ name }) => name.text === 'default')
  if (renamed) return renamed.propertyName ?? renamed.name
  const declared = source.statements.find(
    (node) =>
      (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) &&
      ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default,
  )
  return declared ?? variableNamed(source, scriptSetup ? '__VLS_self' : '__VLS_export')?.initializer
}

/** An SFC as the options that Vue's compiler makes of it. What its macros and template give is the file itself. */
export function sfcValue(evaluate: Evaluate, source: ts.SourceFile): Value {
  const { scriptSetup, template } = blocksOf(source)
  const file = { node: source }
  const parts = [scriptExport(source), macroCalls(source, 'defineOptions')[0]?.arguments[0]].flatMap((node) =>
    node ? evaluate(node) : [],
  )
  if (!scriptSetup && parts[0] && isFunction(parts[0])) return parts[0]
  const calls = (macro: string) => !!scriptSetup && macroCalls(source, macro).length > 0
  const compiled = Object.entries({
    props: calls('defineProps') || calls('defineModel'),
    emits: calls('defineEmits') || calls('defineModel'),
    setup: scriptSetup,
    render: template,
  }).flatMap(([option, isSet]) => (isSet ? [[option, entryOf(file)] as const] : []))
  return merged(file, [...parts, { ...file, entries: new Map(compiled) }])
}
