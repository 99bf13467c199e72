/** Input that the form cannot use. The message names the cause and the place. */
export class SchemaError extends Error {
  override name = 'SchemaError';
  /** Where the fault is: a URL, a JSON Pointer, or a line and column. */
  readonly place: string;

  constructor(cause: string, place: string) {
    super(place ? `${cause} (at ${place})` : cause);
    this.place = place;
  }
}

export function messageOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error ?? '');
}
