/** Read from the page, whose `dir` may come from the app and not from a ConfigProvider. */
export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl'
