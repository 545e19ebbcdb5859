import ts from 'typescript'
import type { ComponentMetaChecker } from 'vue-component-meta'
import { parse } from 'vue/compiler-sfc'
import { readText } from '../read-text.ts'
import type { ComponentMeta } from '../types.ts'
import { docsOf, parseDocs } from './docs.ts'
import { describeEvents } from './events.ts'
import { describeExposed } from './exposed.ts'
import { describeProps } from './props.ts'
import { describeSlots } from './slots.ts'
import { macroCalls } from './syntax.ts'
import { createTypePrinter } from './type-printer.ts'

/** The language tools read past a syntax error, and would give a table with members missing. */
function parseSfc(text: string) {
  const { descriptor, errors } = parse(text, { sourceMap: false, templateParseOptions: { comments: true } })
  if (errors[0]) throw new Error(errors[0].message)
  for (const script of [descriptor.script, descriptor.scriptSetup]) {
    if (!script) continue
    const fileName = `script.${script.lang ?? 'js'}`
    const [fault] =
      ts.transpileModule(script.content, {
        fileName,
        reportDiagnostics: true,
        compilerOptions: { jsx: ts.JsxEmit.Preserve },
      }).diagnostics ?? []
    if (!fault) continue
    const line = script.loc.start.line + script.content.slice(0, fault.start).split('\n').length - 1
    throw new Error(`line ${line}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')}`)
  }
  return descriptor
}

export function describeComponent(
  vueChecker: ComponentMetaChecker,
  source: ts.SourceFile,
  name: string,
): ComponentMeta {
  const text = readText(source.fileName)
  const sfc = source.fileName.endsWith('.vue') ? parseSfc(text) : undefined
  const checker = vueChecker.getProgram()!.getTypeChecker()
  const exported = source.statements.find(ts.isExportAssignment)
  const component = exported && checker.getTypeAtLocation(exported.expression)
  if (!component || component.getConstructSignatures().length + component.getCallSignatures().length === 0) {
    throw new Error('its default export is not a component that TypeScript can resolve. Is `vue` installed?')
  }

  const vue = vueChecker.getComponentMeta(source.fileName)
  const context = { checker, source, printer: createTypePrinter(checker) }
  const heading = /^\s*<!--([^]*?)-->/.exec(text)?.[1]
  const options = macroCalls(source, 'defineOptions').map((call) => call.parent)
  const props = describeProps(context, component, vue)
  return {
    name,
    kind: 'component',
    description: docsOf(options).description || vue.description || parseDocs(heading ?? '').description,
    props,
    events: describeEvents(context, vue, props),
    slots: describeSlots(context, vue, sfc?.template?.ast?.children ?? []),
    exposed: describeExposed(context, component),
    references: context.printer.references,
  }
}
