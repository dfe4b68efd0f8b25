/** What a wrong argument is, for its message: "a number", "a Promise", "null". */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const className = typeof value === 'object' && (value.constructor as { name?: string } | undefined)?.name;
  const kind = className && className !== 'Object' ? className : typeof value;
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`;
}
