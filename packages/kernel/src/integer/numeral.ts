/**
 * An integer in decimal digits, with no zero in front of others. The sign stands apart, since a text may have a space
 * after it, and joining the two would copy the digits.
 */
export class Numeral {
  constructor(
    readonly isNegative: boolean,
    readonly digits: string,
  ) {}

  /** The numeral of an integer, or of the text that `String` gives for one. */
  static of(value: bigint | string): Numeral {
    const text = String(value);
    return text[0] === "-" ? new Numeral(true, text.slice(1)) : new Numeral(false, text);
  }

  equals(other: Numeral): boolean {
    return this.isNegative === other.isNegative && this.digits === other.digits;
  }

  toBigInt(): bigint {
    return this.isNegative ? -BigInt(this.digits) : BigInt(this.digits);
  }

  toString(): string {
    return this.isNegative ? `-${this.digits}` : this.digits;
  }
}

/** The engine never moves a string of this length, while it copies shorter ones twice if they are kept. */
const UNMOVED_DIGITS = 1 << 18;

/** The first `count` numerals, with their digits as parts of a few long strings. */
export function listNumerals(numeral: (index: number) => Numeral, count: number): Numeral[] {
  const list: Numeral[] = [];
  while (list.length < count) {
    const group: Numeral[] = [];
    for (let length = 0; length < UNMOVED_DIGITS && list.length + group.length < count; ) {
      const next = numeral(list.length + group.length);
      group.push(next);
      length += next.digits.length;
    }
    const text = group.map(({ digits }) => digits).join("");
    let end = 0;
    for (const { isNegative, digits } of group) {
      end += digits.length;
      list.push(new Numeral(isNegative, text.slice(end - digits.length, end)));
    }
  }
  return list;
}
