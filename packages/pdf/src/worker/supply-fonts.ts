import { dictLike } from './engine-document.ts'
import { type Dict, type EngineWidget, isDict, SAVE_INTENT } from './engine-widget.ts'

const STAND_IN = { Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica', Encoding: 'WinAnsiEncoding' }

/**
 * Where a field names no font, or one that the file lacks, pdf.js lays the entry out in Helvetica but saves no font
 * with the picture, which other viewers then leave blank. This saves that Helvetica, and also pictures in it an
 * entry with letters that the field's own font lacks.
 */
export function supplyFonts(widget: EngineWidget): void {
  const { setDefaultAppearance, _getAppearance, _getSaveFieldResources } = widget
  widget.setDefaultAppearance = (params) => {
    setDefaultAppearance.call(widget, params)
    const look = widget.data.defaultAppearanceData
    if (look.fontName) return
    look.fontName = STAND_IN.BaseFont
    widget._defaultAppearance = `/${look.fontName} 0 Tf 0 g ${widget._defaultAppearance}`
  }

  let standIn: Dict | undefined
  function standInResources(xref: unknown): Dict {
    if (standIn) return standIn
    const EngineDict = widget._fieldResources.mergedResources.constructor as new (xref: unknown) => Dict
    const [resources, fonts, font] = [new EngineDict(xref), new EngineDict(xref), new EngineDict(xref)]
    for (const [key, name] of Object.entries(STAND_IN)) font.setIfName(key, name)
    fonts.set(widget.data.defaultAppearanceData.fontName, font)
    resources.set('Font', fonts)
    return (standIn = resources)
  }

  let lacksLetters = false
  widget._getAppearance = async function (this: EngineWidget, evaluator, task, intent, entries) {
    const resources = this._fieldResources
    // A field without resources has pdf.js's shared empty list, to which it then fails to add a font for other letters.
    if (![...resources.mergedResources.getKeys()].length)
      resources.mergedResources = dictLike(resources.mergedResources)
    let picture = await _getAppearance.call(this, evaluator, task, intent, entries)
    if (!(intent & SAVE_INTENT)) return picture
    const unpictured = Boolean((picture as { needAppearances?: boolean } | null)?.needAppearances)
    if (unpictured) {
      const draft: EngineWidget = Object.create(this)
      draft._fieldResources = { mergedResources: standInResources((evaluator as { xref: unknown }).xref) }
      picture = await _getAppearance.call(draft, evaluator, task, intent, entries)
    }
    // Set last, as pdf.js asks for the resources next, and another save may be under way.
    lacksLetters = unpictured
    return picture
  }

  widget._getSaveFieldResources = (xref) => {
    const own = _getSaveFieldResources.call(widget, xref)
    const ownFonts = isDict(own) && own.get('Font')
    const hasFont = isDict(ownFonts) && isDict(ownFonts.get(widget.data.defaultAppearanceData.fontName))
    return hasFont && !lacksLetters ? own : standInResources(xref)
  }
}
