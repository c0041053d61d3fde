/** Why a file is not read. The message continues "Cannot read FILE: ", and has no final full stop. */
export class Refusal extends Error {}

export const damaged = () => new Refusal("it is damaged or cut short");

/** For what every intact file satisfies. */
export function expectIntact(condition: unknown): asserts condition {
  if (!condition) throw damaged();
}

export const copyInstead = "Copy the coefficients from it, and paste them or save them as plain text";
