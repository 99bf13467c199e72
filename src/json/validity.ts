const FLAGS: Record<string, string> = {
  required: 'valueMissing',
  type: 'typeMismatch',
  format: 'typeMismatch',
  pattern: 'patternMismatch',
  minLength: 'tooShort',
  maxLength: 'tooLong',
  minimum: 'rangeUnderflow',
  maximum: 'rangeOverflow',
  multipleOf: 'stepMismatch',
  number: 'badInput',
};

/** The flag of a native `ValidityState` that stands for a keyword. */
export function validityFlag(keyword: string): string {
  return FLAGS[keyword] ?? 'customError';
}
