/** A formula's value, for a caller that has its inputs in hand and knows that it applies. */
export function apply<Inputs, T>(
  formula: { id: string; compute: (inputs: Inputs) => T | undefined },
  inputs: NoInfer<Inputs>,
): T {
  const value = formula.compute(inputs);
  if (value === undefined) throw new Error(`${formula.id} does not apply to its inputs.`);
  return value;
}
