// Apart from the form's other texts, so that they load with uploads, the leave guard and the draft.
export default {
  unexpectedReply: 'The server answered with a page instead. You may need to sign in again.',
  leaveTitle: 'Leave without saving?',
  leaveMessage: 'What you entered has not been saved.',
  leave: 'Leave',
  stay: 'Keep editing',
  draftFound: 'There are unsaved changes from {time}.',
  draftFailed: 'This browser could not keep a draft of your changes.',
  restoreDraft: 'Restore',
  discardDraft: 'Discard',
  draftLocked: 'Not restored, because locked: {labels}.',
}
