import success from 'bootstrap-icons/icons/check-circle-fill.svg?raw'
import danger from 'bootstrap-icons/icons/exclamation-octagon-fill.svg?raw'
import warning from 'bootstrap-icons/icons/exclamation-triangle-fill.svg?raw'
import info from 'bootstrap-icons/icons/info-circle-fill.svg?raw'
import type { Color } from '../foundation/types.ts'

const ICONS: Partial<Record<Color, string>> = { success, danger, warning }

/** A shape for each status, so that colour is not its only sign. */
export const statusIcon = (color: Color): string => ICONS[color] ?? info
