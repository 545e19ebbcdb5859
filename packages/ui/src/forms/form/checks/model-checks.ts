import { computed, shallowRef, toRaw } from 'vue'
import { normalizePath, parentPath, readKeys } from '../model/path.ts'
import { isPromise } from '../model/values.ts'
import { blankPaths, snapshot } from '../model/snapshot.ts'
import { isIndex } from '../model/write-path.ts'
import type { FormIssue, FormRule, FormSettings } from '../types.ts'
import type { FormTranslate } from '../useFormMessages.ts'
import { Check, type CheckTools } from './check.ts'
import { isDropped } from './dropped-edits.ts'
import { RuleCheck } from './rule-check.ts'
import { runSchema, type SchemaVerdict } from '@strapvue/data/schema/run-schema.ts'
import type { Blank, SchemaSetting } from '@strapvue/data/schema/schema-blanks.ts'
import { createRequiredTest } from './schema-marks.ts'

/** Milliseconds without a key before an asynchronous schema is asked whether a message may go. */
const TYPING_PAUSE = 400
const UNTIL_LEFT = 2 ** 31 - 1

/** What the checks need to know of a form whose fields are of the type `TField`. */
export interface CheckedForm<TField> {
  readonly settings: FormSettings<object, unknown>
  readonly model: object | undefined
  readonly baseline: object
  readonly fields: readonly TField[]
  readonly registry: { departed: ReadonlyMap<string, string | undefined> }
  readonly t: FormTranslate
  readonly mergesOutput?: boolean
  fieldAt(path: string): TField | undefined
  hasFieldsBelow(path: string): boolean
}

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
export function createModelChecks<
  TField extends { name?: string; blank?: Blank; dirty?: boolean; holds?: string },
>(form: CheckedForm<TField>) {
  const failure = () => [{ path: '', message: form.t('checkFailed') }]
  // Zod's schemas throw when they are read through a reactive proxy.
  const rawSchema = () => toRaw(form.settings.schema)
  const baselineAt = (keys: string[]) => readKeys(form.baseline, keys)
  /** How long an asynchronous schema waits, while someone is typing. */
  let typingPause = 0
  const isResting = shallowRef(false)
  let slowSchema: unknown
  let isHandedOver = false

  const setting: SchemaSetting = {
    baselineAt,
    isShown: true,
    fieldAt: (path) => form.fieldAt(path),
    paths: () => [...form.fields.flatMap(({ name }) => name || []), ...form.registry.departed.keys()],
    blankPaths,
    isChoice: (path) => (form.fieldAt(path)?.holds ?? form.registry.departed.get(path)) === 'choice',
    isGroup: (path) => !form.fieldAt(path) && form.hasFieldsBelow(path),
  }

  const schema = new Check<SchemaVerdict>(
    (tools) => {
      const standard = rawSchema()
      isHandedOver = false
      if (!standard) return { issues: [], output: form.model }
      // Copying reads every value now, which an asynchronous schema would do too late to be tracked.
      const data = snapshot(form.model ?? {})
      const requiredMessage = form.t('required')
      const run = () => runSchema(standard, data, setting, requiredMessage)
      if (slowSchema === standard && typingPause) return tools.pause(typingPause).then(run)
      const verdict = run()
      if (isPromise(verdict)) slowSchema = standard
      return verdict
    },
    () => ({ issues: failure() }),
  )
  const rules = new RuleCheck(
    () => form.settings.rules ?? [],
    (list, tools) => runFormRules(list, form.model ?? {}, tools),
    failure,
  )

  let lastPlaced = new Map<TField, string>()
  const placement = computed(() => {
    const placed = new Map<TField, string>()
    const unplaced: FormIssue[] = []
    for (const issue of [...(schema.result?.issues ?? []), ...(rules.result ?? [])]) {
      const owner = ownerOf(issue.path)
      if (!owner) unplaced.push(issue)
      else if (!placed.has(owner)) placed.set(owner, issue.message)
    }
    lastPlaced = placed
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
  const requiredTest = computed(() => {
    const standard = rawSchema()
    return standard?.['~standard'] && createRequiredTest(standard, (keys) => readKeys(form.model, keys))
  })

  function endTyping() {
    if (!typingPause) return
    typingPause = 0
    isResting.value = false
    schema.hurry()
  }

  return {
    messageFor: (field: TField) => (exist() ? placement.value.placed.get(field) : undefined),
    /** Whether the schema demands a value of a field. Reactive. */
    demands({ name, blank }: TField) {
      const isRequired = name && requiredTest.value
      const keys = name?.split('.') ?? []
      if (!isRequired || isIndex(keys.at(-1)!) || !isRequired(keys, blank)) return false
      const before = baselineAt(keys)
      return isRequired(keys, blank, before === '' || (blank === '' && typeof before === 'string'))
    },
    get unplaced() {
      return placement.value.unplaced
    },
    get pending() {
      return (schema.pending && !isResting.value) || rules.pending
    },
    /** The handler may change what it gets, so the next submit makes it anew. */
    takeOutput() {
      isHandedOver = !!form.settings.schema
      const output = schema.result?.output
      // Schemas strip the keys that they do not know.
      for (const field of isHandedOver && !form.mergesOutput ? form.fields : []) {
        const { name } = field
        if (name && field.dirty && isDropped(name, form.model, output) && !this.demands(field))
          console.warn(`Strapvue: the schema drops the edited field "${name}".`)
      }
      return output
    },
    /** An asynchronous schema then waits until the field is left, or for a pause if the field's message depends on it. */
    noteTyping(field: TField, isEager: boolean) {
      if (!slowSchema) return
      typingPause = isEager || lastPlaced.has(field) ? TYPING_PAUSE : UNTIL_LEFT
      isResting.value = typingPause === UNTIL_LEFT
    },
    endTyping,
    refresh() {
      endTyping()
      if (isHandedOver) schema.restart()
      else schema.retryIfFailed()
      rules.refresh()
    },
    settle: () => [schema.settle(), rules.settle()],
    stop() {
      schema.stop()
      rules.stop()
    },
  }
}

export type ModelChecks<TField extends { name?: string }> = ReturnType<typeof createModelChecks<TField>>
