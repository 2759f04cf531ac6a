import { classPolynomial, type SmallClassPolynomial, smallClassPolynomial } from "@cm/classpoly";
import { writtenClassPolynomial } from "@cm/classpoly/internal";
import type { Format } from "@cm/polyz";
import { readInteger, type Written, writtenChunks } from "@cm/polyz/internal";
import type { CheckedRequest, Command, Context, Outcome } from "../command.js";
import * as fields from "../fields.js";
import { readModulus } from "../inputs.js";
import { LongText } from "../output.js";

export const row = {
  name: "classpoly",
  summary: "compute the Hilbert class polynomial H_D, or that of another class invariant",
  details:
    "With --invariant any it gives the small Weber polynomial that H_D is computed from, which exists for every D, and its relation to j. The JSON answer lists the coefficients with the constant first.",
  fields: [fields.discriminant, fields.invariant, fields.modulus, fields.format, fields.seed],
  examples: [
    { about: "H_D", request: { discriminant: "-23" } },
    { about: "A Weber polynomial", request: { discriminant: "-71", invariant: "weber", format: "latex" } },
    { about: "A small polynomial for any D", request: { discriminant: "-168", invariant: "any" } },
    { about: "Modulo a prime", request: { discriminant: "-23", modulus: "59" } },
  ],
} as const satisfies Command;

/** The relation goes in a comment, so that the output is still one polynomial. JSON has no comments. */
const COMMENT: Record<Format, string | null> = { gp: "\\\\", sage: "#", magma: "//", latex: "%", json: null };

function relationText({ relation, rootsPerJ }: SmallClassPolynomial): string {
  return `${rootsPerJ === 1 ? "Each root g gives" : "The roots g give, three to one,"} ${relation}.`;
}

export function run(request: CheckedRequest<typeof row>, context: Context): Outcome {
  const { invariant = "j", format } = request;
  const discriminant = readInteger(request.discriminant, "discriminant");
  const modulus = readModulus(request.modulus);
  const plain = (coefficients: readonly Written[]) => {
    const text = () => writtenChunks(coefficients, format);
    const polynomial = format && new LongText(text);
    const degree = coefficients.length - 1;
    const listed = coefficients.map((c) => (typeof c === "bigint" ? c : String(c)));
    return { answer: { discriminant, invariant, modulus, degree, coefficients: listed, polynomial }, text };
  };
  // Sage gets its long integers in hexadecimal.
  if ((invariant === "j" || invariant === "gamma2") && modulus === undefined && format !== "sage")
    return plain(writtenClassPolynomial(discriminant, invariant, context));
  if (invariant !== "any") return plain(classPolynomial(discriminant, { ...context, invariant, modulus }));

  const small = smallClassPolynomial(discriminant, { ...context, modulus });
  const { answer, text } = plain(small.coefficients);
  const comment = COMMENT[format ?? "gp"];
  return {
    answer: { ...answer, ...small },
    text: comment === null ? text : () => [`${comment} ${relationText(small)}\n`, ...text()],
    notices: comment === null ? [relationText(small)] : [],
  };
}
