import { computed, type ComputedRef, shallowRef, triggerRef, watchSyncEffect } from 'vue'
import { isPromise } from '../model/values.ts'

/** What a running check may use. */
export interface CheckTools {
  /** Aborted when a newer run replaces this one. */
  readonly signal: AbortSignal
  /** Resolves after a delay, or sooner when someone is waiting for the result; never for a replaced run. */
  pause(milliseconds: number): Promise<void>
  /** Calls `read` after an `await`, so that what it reads still counts as a dependency. */
  track<T>(read: () => T): T
}

class Run<Result> implements CheckTools {
  result?: Result
  pending = false
  failed = false
  finished?: Promise<void>
  private controller?: AbortController
  private hurried = false
  private wake?: () => void
  private readonly invalidate: () => void

  constructor(invalidate: () => void) {
    this.invalidate = invalidate
  }

  get signal() {
    return (this.controller ??= new AbortController()).signal
  }

  pause(milliseconds: number) {
    return new Promise<void>((resolve) => {
      if (this.hurried) return resolve()
      const timer = setTimeout(resolve, milliseconds)
      this.wake = resolve
      this.signal.addEventListener('abort', () => clearTimeout(timer))
    })
  }

  track<T>(read: () => T): T {
    this.signal.throwIfAborted()
    let outcome: { value: T } | { error: unknown } | undefined
    const stop = watchSyncEffect(() => {
      if (outcome) return this.invalidate()
      try {
        outcome = { value: read() }
      } catch (error) {
        outcome = { error }
      }
    })
    this.signal.addEventListener('abort', () => stop())
    if ('error' in outcome!) throw outcome.error
    return outcome!.value
  }

  hurry() {
    this.hurried = true
    this.wake?.()
  }

  abort() {
    this.controller?.abort()
  }
}

/**
 * A cached, possibly asynchronous computation. It runs when it is read and something it read has changed;
 * only the latest run counts. A run that throws gives `onFailure`'s result.
 */
export class Check<Result> {
  private readonly restarts = shallowRef()
  private readonly answers = shallowRef()
  private readonly current: ComputedRef<Run<Result>>
  private latest?: Run<Result>
  private readonly onFailure: () => Result

  constructor(start: (tools: CheckTools) => Result | PromiseLike<Result>, onFailure: () => Result) {
    this.onFailure = onFailure
    this.current = computed(() => {
      void this.restarts.value
      return this.begin(start)
    })
  }

  /** While a run is pending, this is still the result of the one before. */
  get result(): Result | undefined {
    return this.read().result
  }

  get pending(): boolean {
    return this.read().pending
  }

  /** Ends any pause. Gives a promise if there is something to wait for, after which the caller must ask again. */
  settle(): Promise<void> | undefined {
    const run = this.current.value
    run.hurry()
    return run.pending ? run.finished : undefined
  }

  /** Ends a pause, without starting a run. */
  hurry(): void {
    this.latest?.hurry()
  }

  /** A failure, such as a lost connection, is not worth remembering. */
  retryIfFailed(): void {
    if (this.latest?.failed) this.restart()
  }

  restart(): void {
    triggerRef(this.restarts)
  }

  stop(): void {
    this.latest?.abort()
  }

  private read() {
    void this.answers.value
    return this.current.value
  }

  private begin(start: (tools: CheckTools) => Result | PromiseLike<Result>) {
    const run = new Run<Result>(() => this.restart())
    run.result = this.latest?.result
    this.stop()
    this.latest = run
    try {
      const result = start(run)
      if (isPromise(result)) this.await(run, result)
      else run.result = result
    } catch (error) {
      this.fail(run, error)
    }
    return run
  }

  private await(run: Run<Result>, promise: PromiseLike<Result>) {
    run.pending = true
    run.finished = new Promise((resolve) => {
      const finish = (record: () => void) => {
        if (run.signal.aborted) return
        record()
        run.pending = false
        triggerRef(this.answers)
        resolve()
      }
      run.signal.addEventListener('abort', () => {
        run.pending = false
        resolve()
      })
      promise.then(
        (result) => finish(() => (run.result = result)),
        (error) => finish(() => this.fail(run, error)),
      )
    })
  }

  private fail(run: Run<Result>, error: unknown) {
    console.error(error)
    run.failed = true
    run.result = this.onFailure()
  }
}
