/** The item with this name, or a `RangeError` that lists the names. */
export function byName<Item extends { name: string }>(methods: readonly Item[], name: string): Item {
  const method = methods.find((candidate) => candidate.name === name);
  if (method) return method;
  throw new RangeError(`method must be one of ${methods.map((known) => known.name).join(', ')}, not '${name}'`);
}
