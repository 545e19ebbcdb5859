export default {
  duplicate: 'Another record has this value.',
  noSuchRecord: 'The chosen record does not exist.',
  notAmongChoices: 'The chosen record is not among the choices.',
  inUse: 'Other records still refer to this one.',
  protected: 'This record is protected.',
  readonly: 'This field cannot be changed.',
  unknownField: 'There is no such field.',
  unstorable: 'This value cannot be stored.',
  needed: 'This field is required.',
  tooLong: 'This text is too long.',
  outOfRange: 'This number is too large.',
  rounded: 'This number has too many digits to be stored exactly.',
}
