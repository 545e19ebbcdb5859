/** Bubbles from a control that is about to take the focus, so that a container can bring it into view. */
export const REVEAL_EVENT = 'sv-reveal'
