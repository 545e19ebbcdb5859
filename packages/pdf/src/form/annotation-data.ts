import type { AcroChoice, AcroField, AcroFieldKind, Held, Widget } from './types.ts'

/** The fields that a Reset button names, or with `include` off, those that it spares. */
export interface ResetAction {
  fields: string[]
  refs: string[]
  include: boolean
}

/** What pdf.js tells of an annotation, as far as the reader uses it. */
export interface AnnotationData {
  id: string
  action?: string
  actions?: Map<string, string[]> | null
  resetForm?: ResetAction
  fieldName?: string
  fieldType?: string | null
  fieldFlags?: number
  fieldValue?: string | string[] | null
  defaultFieldValue?: string | string[] | null
  defaultAppearanceData?: { fontColor: Uint8ClampedArray }
  hasAppearance?: boolean
  textContent?: string[]
  checkBox?: boolean
  radioButton?: boolean
  exportValue?: string
  buttonValue?: string | null
  options?: { exportValue: string | null; displayValue: string | null }[]
  combo?: boolean
  multiSelect?: boolean
  multiLine?: boolean
  password?: boolean
  maxLen?: number
  readOnly?: boolean
  rotation?: number
  /** From the reader's worker: the object that holds the field's name. */
  owner?: string
  /** From the reader's worker: the file's value and its picture or row numbers disagree. */
  outOfStep?: boolean
  /** From the reader's worker: the file has no value, so this one was read from the picture. */
  onlyPictured?: boolean
  /** From the reader's worker: the text on a push button. */
  caption?: string
}

/** An entry of the document's own list of fields, which is known before their pages are read. */
export interface ListedField {
  id: string
  /** From the reader's worker, for a widget. */
  annotation?: AnnotationData
}

const EDIT_FLAG = 1 << 18

/** Browsers keep only line feeds, where PDF writers prefer carriage returns. */
export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')

export function kindOf(data: AnnotationData): AcroFieldKind | undefined {
  if (data.checkBox) return 'checkbox'
  if (data.radioButton) return 'radio'
  return data.fieldType === 'Tx' ? 'text' : data.fieldType === 'Ch' ? 'choice' : undefined
}

/** A button's state is a PDF name, which pdf.js gives byte by byte. It is UTF-8, or Latin-1 in older files. */
function decodeName(name: string): string {
  if (/[^\0-\xFF]/.test(name)) return name
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(
      Uint8Array.from(name, (byte) => byte.charCodeAt(0)),
    )
  } catch {
    return name
  }
}

function lacksPicture(kind: AcroFieldKind, data: AnnotationData, [value = '']: Held): boolean {
  if (kind !== 'text' && kind !== 'choice') return false
  if (!data.hasAppearance) return !!value
  // For these, the screen goes by the picture too.
  if (kind === 'choice' || data.readOnly || data.actions?.has('Format')) return false
  const letters = (text = '') => text.replace(/\s/g, '')
  return letters(data.textContent?.join('')) !== letters(value)
}

export function toHeld(kind: AcroFieldKind, value: AnnotationData['fieldValue']): Held {
  const values = [value ?? []].flat().filter((one) => one !== '')
  if (kind === 'text') return values.map(withLineFeeds)
  return kind === 'choice' ? values : values.filter((one) => one !== 'Off').map(decodeName)
}

export function createField(
  key: string,
  kind: AcroFieldKind,
  data: AnnotationData,
  known: AnnotationData[],
): AcroField {
  const choices: AcroChoice[] = (data.options ?? []).map(({ exportValue, displayValue }) => ({
    value: exportValue ?? '',
    label: displayValue ?? exportValue ?? '',
  }))
  const field: AcroField = {
    key,
    kind,
    choices,
    widgets: [],
    original: kind === 'checkbox' ? [] : toHeld(kind, data.fieldValue),
    fallback: toHeld(kind, data.defaultFieldValue),
    multiple: !!(data.multiLine || (data.multiSelect && !data.combo)),
    open: !!data.combo && !!((data.fieldFlags ?? 0) & EDIT_FLAG),
    secret: kind === 'text' && !!data.password,
    maxLength: data.maxLen ?? 0,
  }
  for (const { exportValue, buttonValue, fieldValue } of known) {
    const state = exportValue ?? buttonValue
    if (state) addButton(field, decodeName(state), fieldValue === state)
  }
  return field
}

function addButton(field: AcroField, value: string, chosen: boolean) {
  if (!field.choices.some((choice) => choice.value === value)) field.choices.push({ value, label: value })
  // Each check box knows only its own state.
  if (chosen && !field.original.length) field.original = [value]
}

export function addWidget(field: AcroField, data: AnnotationData): Widget {
  const state = data.exportValue ?? data.buttonValue ?? undefined
  const exportValue = state && decodeName(state)
  const original = toHeld(field.kind, data.fieldValue)
  const widget: Widget = {
    id: data.id,
    field,
    original,
    exportValue,
    lacksPicture: lacksPicture(field.kind, data, original),
    formatted: data.actions?.has('Format') ? data.textContent?.join('\n') : undefined,
    onlyPictured: !!data.onlyPictured,
    outOfStep: !!data.outOfStep,
    readonly: !!data.readOnly,
    rotation: data.rotation ?? 0,
  }
  if (exportValue !== undefined) addButton(field, exportValue, widget.original.includes(exportValue))
  field.widgets.push(widget)
  return widget
}
