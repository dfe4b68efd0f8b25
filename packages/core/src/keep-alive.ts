const KEPT = /* @__PURE__ */ new Map<() => object, object>();

/**
 * Keeps one idle object that `make` has made, for good.
 *
 * V8 drops the code that it compiled for a kind of object whenever a full collection finds none of them alive. That is
 * the lot of objects that a hot path makes anew for every call, so such a path calls this first.
 * @param make The same function at every call.
 */
export function keepAlive(make: () => object): void {
  if (!KEPT.has(make)) KEPT.set(make, make());
}
