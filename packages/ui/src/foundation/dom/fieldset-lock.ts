/** A disabled `<fieldset>` locks only native controls, so the others ask before they act. */
export const isLockedByFieldset = (element: Element | null | undefined): boolean =>
  !!element?.closest('fieldset[disabled]')
