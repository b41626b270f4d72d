/** A view of the literal's bytes in static data. The build expands it; use it inside functions, on one literal. */
declare function ascii(literal: string): u64;
