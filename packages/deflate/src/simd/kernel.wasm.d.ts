/** The build compiles `assembly/kernel.ts` into this module: a character for each byte. */
export declare const binaryText: string;
