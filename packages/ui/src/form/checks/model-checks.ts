import { computed } from 'vue'
import { Check, type CheckTools } from './check.ts'
import type { FieldState } from '../fields/field-state.ts'
import type { FormState } from '../engine/form-state.ts'
import { normalizePath, parentPath } from '../model/path.ts'
import { RuleCheck } from './rule-check.ts'
import { runSchema, type SchemaVerdict } from './run-schema.ts'
import type { FormIssue, FormRule } from '../types.ts'
import { isPromise } from '../model/values.ts'

function toIssues(verdict: string | object | undefined): FormIssue[] {
  const entries = Object.entries(typeof verdict === 'string' ? { '': verdict } : (verdict ?? {}))
  return entries.flatMap(([path, message]) => (message ? [{ path: normalizePath(path), message }] : []))
}

function runFormRules(rules: readonly FormRule<object>[], model: object, tools: CheckTools) {
  const verdicts = rules.map((rule) => rule(model, tools))
  if (verdicts.some(isPromise)) return Promise.all(verdicts).then((all) => all.flatMap(toIssues))
  return verdicts.flatMap(toIssues)
}

/** The schema and the form-wide rules, with their findings dealt out to the fields. */
export function createModelChecks(form: FormState) {
  const failure = () => [{ path: '', message: form.t('checkFailed') }]
  const isGroup = (path: string) =>
    !form.fieldAt(path) && form.fields.some(({ name }) => name?.startsWith(`${path}.`))
  const schema = new Check<SchemaVerdict>(
    () => {
      const { settings, model = {} } = form
      if (!settings.schema) return { issues: [], output: form.model }
      return runSchema(settings.schema, model, {
        baseline: () => form.baseline,
        isGroup,
        requiredMessage: form.t('required'),
      })
    },
    () => ({ issues: failure() }),
  )
  const rules = new RuleCheck(
    () => form.settings.rules ?? [],
    (list, tools) => runFormRules(list, form.model ?? {}, tools),
    failure,
  )

  const placement = computed(() => {
    const placed = new Map<FieldState, string>()
    const unplaced: FormIssue[] = []
    for (const issue of [...(schema.result?.issues ?? []), ...(rules.result ?? [])]) {
      const owner = ownerOf(issue.path)
      if (!owner) unplaced.push(issue)
      else if (!placed.has(owner)) placed.set(owner, issue.message)
    }
    return { placed, unplaced }
  })

  /** `tags.2` belongs to the field `tags`. */
  function ownerOf(path: string) {
    for (let at = path; at; at = parentPath(at)) {
      const field = form.fieldAt(at)
      if (field) return field
    }
    return undefined
  }

  const exist = () => !!(form.settings.schema || form.settings.rules?.length)

  return {
    messageFor: (field: FieldState) => (exist() ? placement.value.placed.get(field) : undefined),
    get unplaced() {
      return placement.value.unplaced
    },
    get pending() {
      return schema.pending || rules.pending
    },
    get output() {
      return schema.result?.output
    },
    refresh() {
      schema.retryIfFailed()
      rules.refresh()
    },
    settle: () => [schema.settle(), rules.settle()],
    stop() {
      schema.stop()
      rules.stop()
    },
  }
}
