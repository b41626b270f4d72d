import fc from "fast-check";

/** Checks a property with a fixed seed. PROPERTY_SEED and PROPERTY_SCALE give a different or longer search. */
export function checkProperty(property, runs = 500) {
  const seed = Number(process.env.PROPERTY_SEED ?? 64);
  return fc.assert(property, { seed, numRuns: runs * Number(process.env.PROPERTY_SCALE ?? 1) });
}
