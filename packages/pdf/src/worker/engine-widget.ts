/** The parts of pdf.js's worker that the reader corrects. They are private to it, so its version is pinned. */
import { onEachWith } from './catch-instances.ts'

/** pdf.js's own figure. */
export const SAVE_INTENT = 8

export interface Dict {
  objId?: string | null
  has(key: string): boolean
  get(key: string): unknown
  getArray(key: string): unknown
  set(key: string, value: unknown): void
  getRaw(key: string): unknown
  getKeys(): Iterable<string>
  setIfName(key: string, name: string): void
  delete(key: string): void
  clone(): Dict
}

export const isDict = (value: unknown): value is Dict => typeof (value as Dict | null)?.has === 'function'

/** A widget and the fields above it, nearest first. */
export function lineOf(dict: Dict): Dict[] {
  const line: Dict[] = []
  for (let at: unknown = dict; isDict(at) && !line.includes(at); at = at.get('Parent')) line.push(at)
  return line
}

export interface WidgetSource {
  dict: Dict
  xref: { fetchIfRef(value: unknown): unknown }
}

export type Font = { encodeString(text: string): string[] }
export type Entry = { value?: string | string[]; rotation?: number }
type Written = { get(ref: unknown): { data?: unknown; xfa?: { value: string } } | undefined }
type Look = { fontName: string; fontSize: number }

export interface EngineWidget {
  constructor: {
    _getFontData(evaluator: unknown, task: unknown, look: Look, resources: unknown): Promise<Font>
  }
  data: {
    id: string
    fieldName: string
    fieldType: string | null
    fieldValue: string | string[] | null
    defaultFieldValue: string | string[] | null
    fieldFlags: number
    defaultAppearanceData: Look
    checkBox?: boolean
    radioButton?: boolean
    exportValue?: string
    buttonValue?: string | null
    options?: { exportValue: string | null; displayValue: string | null }[]
    comb?: boolean
    combo?: boolean
    multiLine?: boolean
    password?: boolean
    actions?: Map<string, string[]> | null
    textContent?: string[]
    onlyPictured?: boolean
    owner?: string
    outOfStep?: boolean
    caption?: string
  }
  ref: unknown
  width: number
  height: number
  rotation: number
  appearance: unknown
  borderColor: Uint8ClampedArray | null
  borderStyle: { style: number; width: number; dashArray: number[] }
  /** The chosen rows of a list. */
  indices?: number[]
  _needAppearances: boolean
  _defaultAppearance: string
  _fieldResources: { mergedResources: Dict }
  _getSaveFieldResources(xref: unknown): unknown
  /** Puts the lines of the widget's picture into `data.textContent`. */
  extractTextContent(...context: unknown[]): Promise<void>
  _decodeFormValue(value: unknown): string | string[] | null
  _processRadioButton?(source: WidgetSource): void
  _processCheckBox?(source: WidgetSource): void
  _processPushButton?(source: WidgetSource): void
  /** Only a button has it. */
  _getOnStateName(dict: Dict): string | null
  setDefaultAppearance(params: { dict: Dict }): void
  setValue(dict: Dict, value: unknown, xref: WidgetSource['xref'], changes: unknown): Dict | null
  save(evaluator: unknown, task: unknown, entries: unknown, changes: Written): Promise<void>
  getBorderAndBackgroundAppearances(entries?: Map<string, Entry>, isCircle?: boolean): string
  getFieldObject(): object | null
  _getTextWidth(text: string, font: Font): number
  /** Only a text field has it. */
  _splitLine(line: string, font: Font, size: number, width: number, maxWidth: number): string[]
  _computeFontSize(
    height: number,
    width: number,
    text: string,
    font: Font,
    lineCount: number,
    maxWidth: number,
  ): [operators: string, size: number, lineHeight: number]
  _getAppearance(
    evaluator: unknown,
    task: unknown,
    intent: number,
    entries?: Map<string, Entry>,
  ): Promise<unknown>
}

/** Calls `adjust` with each form widget, before it has read its value. */
export const onEachWidget = (adjust: (widget: EngineWidget) => void): void =>
  onEachWith<EngineWidget>(
    '_needAppearances',
    (annotation) => '_decodeFormValue' in annotation && adjust(annotation),
  )
