/** The number of binary digits of n ≥ 0. */
export function magnitudeBits(n: bigint): number {
  if (n <= 0xffffffffn) return 32 - Math.clz32(Number(n));
  let rest = n;
  let bits = 0;
  let rounded = Number(rest);
  if (rounded === Infinity) {
    // A shift costs the length of its result, so searching from above copies at most n once in all.
    for (let step = 2 ** 30; step >= 512; step /= 2) {
      const top = rest >> BigInt(step);
      if (top === 0n) continue;
      rest = top;
      bits += step;
    }
    rounded = Number(rest);
  }
  // The logarithm only has to leave between 1 and 32 bits, which are then counted exactly.
  const shift = Math.max(0, Math.floor(Math.log2(rounded)) - 16);
  return bits + shift + 32 - Math.clz32(Number(rest >> BigInt(shift)));
}

/** The number of bits of the largest of some integers, such as the coefficients of a polynomial. */
export function heightBits(values: readonly bigint[]): number {
  let largest = 0n;
  for (const value of values) {
    const magnitude = value < 0n ? -value : value;
    if (magnitude > largest) largest = magnitude;
  }
  return magnitudeBits(largest);
}

/** The exponent of 2 in n ≠ 0. */
export function trailingZeros(n: bigint): number {
  const low = Number(BigInt.asIntN(32, n));
  return low === 0 ? magnitudeBits(n & -n) - 1 : 31 - Math.clz32(low & -low);
}

/** The least k with 2^k ≥ length: the order of a transform of that many points. */
export function orderOf(length: number): number {
  return 32 - Math.clz32(length - 1);
}
