/** Peers that are native addons. */
import { createRequire } from 'node:module';

/** Undefined if it is not built, or has no binary for this platform. */
export function loadAddon<Addon>(name: string): Addon | undefined {
  try {
    return createRequire(import.meta.url)(name) as Addon;
  } catch {
    return undefined;
  }
}
