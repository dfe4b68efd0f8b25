/**
 * The build replaces this file with `assembly/kernel.ts`, compiled: a character for each byte. A tool that runs the sources
 * unbuilt gets no valid module, and so the plain code.
 */
export const binaryText: string = '';
