export const READS_ROW = Symbol('reads the row')

/** Stops one of the app's functions at its first look at the row, which shows that its answer differs from row to row. */
export const NO_ROW = new Proxy(
  {},
  {
    get() {
      throw READS_ROW
    },
  },
)
