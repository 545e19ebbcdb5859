const scope = globalThis as { pdfjsLib?: unknown; pdfjsViewer?: unknown }
const { pdfjsLib, pdfjsViewer } = scope

/** pdf.js overwrites two globals as it loads, which an app's own copy of it may rely on. */
export function restoreForeignGlobals(): void {
  if (pdfjsLib) scope.pdfjsLib = pdfjsLib
  if (pdfjsViewer) scope.pdfjsViewer = pdfjsViewer
}
