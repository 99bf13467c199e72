/** A schema, and a valid value in which every field holds something that no other field holds. */
export interface Sample {
  schema: Record<string, unknown>;
  value: Record<string, unknown>;
}

export interface Scenario {
  title: string;
  sample: () => Sample;
  fieldCount: number;
  /** The text field to type in, halfway down the form. */
  target: string[];
}

export const ROW_FIELDS = 5;

/** The strings and numbers in a value, as a control would hold them. */
export function textsIn(value: unknown): string[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(textsIn);
  return typeof value === 'number' || (typeof value === 'string' && value) ? [String(value)] : [];
}

export function range(length: number, from = 0): number[] {
  return Array.from({ length }, (_, index) => from + index);
}

const isNumeric = (index: number): boolean => index % 5 === 4;
const keyOf = (index: number): string => `field${index}`;

function schemaOf(index: number): object {
  const title = `Field ${index}`;
  return isNumeric(index)
    ? { title, type: 'integer', minimum: 0 }
    : { title, type: 'string', minLength: 2, maxLength: 80 };
}

function valueOf(index: number): string | number {
  return isNumeric(index) ? index : `Value ${index}`;
}

/** Four text fields to each integer; every other field is required. */
export function flat(count: number, from = 0): Sample {
  const fields = range(count, from);
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(fields.map((index) => [keyOf(index), schemaOf(index)])),
      required: fields.filter((index) => index % 2 === 0).map(keyOf),
    },
    value: Object.fromEntries(fields.map((index) => [keyOf(index), valueOf(index)])),
  };
}

export function rows(count: number): Sample {
  const row = (position: number): object =>
    Object.fromEntries(
      range(ROW_FIELDS).map((index) => [keyOf(index), valueOf(position * ROW_FIELDS + index)]),
    );
  return {
    schema: {
      type: 'object',
      properties: { rows: { title: 'Rows', type: 'array', items: flat(ROW_FIELDS).schema } },
    },
    value: { rows: range(count).map(row) },
  };
}

/** Each rule holds, and reveals one of the last `ruleCount` fields. */
function rules(count: number, ruleCount: number): Sample {
  const fixedCount = count - ruleCount;
  const allOf = range(ruleCount).map((rule) => {
    const trigger = keyOf(rule);
    const revealed = fixedCount + rule;
    return {
      if: { properties: { [trigger]: { const: valueOf(rule) } }, required: [trigger] },
      then: { properties: { [keyOf(revealed)]: schemaOf(revealed) }, required: [keyOf(revealed)] },
    };
  });
  return { schema: { ...flat(fixedCount).schema, allOf }, value: flat(count).value };
}

function flatScenario(count: number): Scenario {
  return {
    title: `${count.toLocaleString('en')} fields`,
    sample: () => flat(count),
    fieldCount: count,
    target: [keyOf(count / 2)],
  };
}

export const SCENARIOS = {
  'flat-20': flatScenario(20),
  'flat-1000': flatScenario(1000),
  'flat-10000': flatScenario(10_000),
  rows: {
    title: '200 rows of 5',
    sample: () => rows(200),
    fieldCount: 200 * ROW_FIELDS,
    target: ['rows', '100', keyOf(0)],
  },
  rules: {
    title: '200 fields, 40 rules',
    sample: () => rules(200, 40),
    fieldCount: 200,
    target: [keyOf(100)],
  },
} satisfies Record<string, Scenario>;

export type ScenarioName = keyof typeof SCENARIOS;
