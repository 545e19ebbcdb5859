const PRESSED_BY_ENTER = /^(submit|button|reset|image|file)$/

/** Whether Enter presses this input, where in any other it would submit the form. */
export const isPressedByEnter = ({ type }: HTMLInputElement): boolean => PRESSED_BY_ENTER.test(type)
