import { notFatal } from '../error.ts'
import type { RangeFeed } from './range-feed.ts'

export type Guard = <Result>(work: Promise<Result>) => Promise<Result>

/** pdf.js never answers what is asked of a document that is then closed, or whose bytes do not come. This rejects. */
export function createGuard(signal: AbortSignal, feed?: RangeFeed): Guard {
  return (work) =>
    new Promise((resolve, reject) => {
      const abandon = () => reject(new DOMException('The document was closed.', 'AbortError'))
      signal.addEventListener('abort', abandon)
      // It may need a range that has failed before.
      feed?.retry()
      const stopWatching = feed?.watch((fault) => fault && reject(notFatal(fault)))
      work.then(resolve, reject).finally(() => {
        signal.removeEventListener('abort', abandon)
        stopWatching?.()
      })
    })
}
