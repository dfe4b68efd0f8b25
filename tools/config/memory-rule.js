/** Keeps a library's memory in scratch or in its streams: see "Memory" in docs/architecture.md. */
const OUTSIDE_FUNCTIONS = ':not(:function *, PropertyDefinition[static=false] *)';

/** For `no-restricted-syntax`. */
export const MEMORY_RULE = [
  {
    selector: `NewExpression[callee.name=/.Array$|ArrayBuffer$/]:not([arguments.0.value=0])${OUTSIDE_FUNCTIONS}`,
    message: 'An array that streams share is made on first use, by scratch() or lookup().',
  },
  {
    selector: ':matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration[kind!="const"]',
    message: 'What changes belongs to a stream, or in scratch().',
  },
];
