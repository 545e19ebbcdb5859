import type { DropdownAction } from '@strapvue/ui/overlays/types.ts'
import fitIcon from 'bootstrap-icons/icons/arrows.svg?raw'
import rotateRightIcon from 'bootstrap-icons/icons/arrow-clockwise.svg?raw'
import rotateLeftIcon from 'bootstrap-icons/icons/arrow-counterclockwise.svg?raw'
import pageIcon from 'bootstrap-icons/icons/aspect-ratio.svg?raw'
import zoomOutIcon from 'bootstrap-icons/icons/dash-lg.svg?raw'
import downloadIcon from 'bootstrap-icons/icons/download.svg?raw'
import leaveFullscreenIcon from 'bootstrap-icons/icons/fullscreen-exit.svg?raw'
import fullscreenIcon from 'bootstrap-icons/icons/fullscreen.svg?raw'
import propertiesIcon from 'bootstrap-icons/icons/info-circle.svg?raw'
import zoomInIcon from 'bootstrap-icons/icons/plus-lg.svg?raw'
import printIcon from 'bootstrap-icons/icons/printer.svg?raw'
import type { PdfFit, PdfReaderController, PdfTool } from '../types.ts'
import type { PdfTranslate } from '../usePdfMessages.ts'

/** Something that is a button where there is room, and a row of the menu where there is none. */
export interface Command extends DropdownAction {
  tool: PdfTool
  onSelect: () => unknown
}

const FIT_NAMES = { width: 'fitWidth', height: 'fitHeight', page: 'fitPage', actual: 'fitActual' } as const

export function listCommands(reader: PdfReaderController, t: PdfTranslate, showProperties: () => void) {
  const command = (
    tool: PdfTool,
    label: Parameters<PdfTranslate>[0],
    icon: string | undefined,
    onSelect: () => unknown,
  ): Command => ({ tool, label: t(label), icon, onSelect })
  const fitTo = (fit: PdfFit, icon?: string) => command('fit', FIT_NAMES[fit], icon, () => reader.setFit(fit))
  const { fullscreen, twoPage } = reader

  return {
    zoomOut: command('zoom', 'zoomOut', zoomOutIcon, reader.zoomOut),
    zoomIn: command('zoom', 'zoomIn', zoomInIcon, reader.zoomIn),
    switchFit: reader.fit === 'width' ? fitTo('page', pageIcon) : fitTo('width', fitIcon),
    fits: (Object.keys(FIT_NAMES) as PdfFit[]).map((fit) => ({ ...fitTo(fit), checked: reader.fit === fit })),
    rotateLeft: command('rotate', 'rotateLeft', rotateLeftIcon, () => reader.rotate(-90)),
    rotateRight: command('rotate', 'rotateRight', rotateRightIcon, () => reader.rotate(90)),
    twoPage: {
      ...command('two-page', 'twoPage', undefined, () => reader.setTwoPage(!twoPage)),
      checked: twoPage,
    },
    download: command('download', 'download', downloadIcon, reader.download),
    print: command('print', 'print', printIcon, reader.print),
    fullscreen: command(
      'fullscreen',
      fullscreen ? 'leaveFullscreen' : 'fullscreen',
      fullscreen ? leaveFullscreenIcon : fullscreenIcon,
      reader.toggleFullscreen,
    ),
    properties: command('properties', 'properties', propertiesIcon, showProperties),
  }
}
