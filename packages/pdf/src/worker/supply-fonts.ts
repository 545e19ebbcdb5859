import { type Dict, type EngineWidget, isDict } from './engine-widget.ts'

const STAND_IN = { Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica', Encoding: 'WinAnsiEncoding' }

/**
 * Where a field names no font, or one that the file lacks, pdf.js lays the entry out in Helvetica but saves no font
 * with the picture, which other viewers then leave blank. This saves that Helvetica.
 */
export function supplyFonts(widget: EngineWidget): void {
  const { setDefaultAppearance, _getSaveFieldResources } = widget
  widget.setDefaultAppearance = (params) => {
    setDefaultAppearance.call(widget, params)
    const look = widget.data.defaultAppearanceData
    if (look.fontName) return
    look.fontName = STAND_IN.BaseFont
    widget._defaultAppearance = `/${look.fontName} 0 Tf 0 g ${widget._defaultAppearance}`
  }

  widget._getSaveFieldResources = (xref) => {
    const { fontName } = widget.data.defaultAppearanceData
    const own = _getSaveFieldResources.call(widget, xref)
    const ownFonts = isDict(own) && own.get('Font')
    if (isDict(ownFonts) && isDict(ownFonts.get(fontName))) return own

    const EngineDict = widget._fieldResources.mergedResources.constructor as new (xref: unknown) => Dict
    const [resources, fonts, font] = [new EngineDict(xref), new EngineDict(xref), new EngineDict(xref)]
    for (const [key, name] of Object.entries(STAND_IN)) font.setIfName(key, name)
    fonts.set(fontName, font)
    resources.set('Font', fonts)
    return resources
  }
}
