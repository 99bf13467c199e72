/** The texts of a document that is drawn for reading. */
export const reading = {
  unanswered: 'Not given',
  masked: 'Hidden',
};
