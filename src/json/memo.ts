/** Caches `compute` for as long as its argument lives. */
export function memo<Input extends object, Output>(
  compute: (input: Input) => Output,
): (input: Input) => Output {
  const cache = new WeakMap<Input, Output>();
  return (input) => {
    const known = cache.get(input);
    if (known !== undefined || cache.has(input)) return known as Output;
    const output = compute(input);
    cache.set(input, output);
    return output;
  };
}
