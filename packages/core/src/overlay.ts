/** Options with some of them changed. A spread would lose those that are inherited, or are getters of a class. */
export function overlay<Options extends object>(options: Options | undefined, changes: Partial<Options>): Options {
  return new Proxy(changes, {
    get: (_, name) => (Object.hasOwn(changes, name) ? changes : options)?.[name as keyof Options],
    // So that `for … in` lists the others too.
    getPrototypeOf: () => (typeof options === 'object' ? options : null),
  }) as Options;
}
