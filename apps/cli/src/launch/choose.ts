/** The commands of each small bundle. Loading a bundle takes time in proportion to its size. */
export const SMALL_PROGRAMS = {
  "polynomial-program": ["identify", "class-factors"],
  "discriminant-program": ["classpoly", "classgroup", "discriminants"],
};

export type ProgramName = "program" | keyof typeof SMALL_PROGRAMS;

export const PROGRAMS = ["program", ...Object.keys(SMALL_PROGRAMS)] as ProgramName[];

/** The bundle that answers a command line. Only the whole program has streams. */
export function programFor(words: readonly string[]): ProgramName {
  if (words.some((word) => word.startsWith("--lines"))) return "program";
  return PROGRAMS.find((name) => name !== "program" && SMALL_PROGRAMS[name].includes(words[0])) ?? "program";
}
