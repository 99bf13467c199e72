/** The texts of a document that is drawn for reading. */
export const reading = {
  change: 'Change',
  unanswered: 'Not given',
  masked: 'Hidden',
};
