/** A view of the literal's bytes in static data. The build expands it; use it inside functions, on one literal. */
declare function ascii(literal: string): u64;

/** Up to eight bytes as an integer, the first lowest, as a load would give them. The build expands it. */
declare function tag(literal: string): u64;

// A line that is only `// @inline` becomes that decorator.
// `// @noinline` keeps a slow path out of its only caller, which then stays small enough to be inlined into programs.
