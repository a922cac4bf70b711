import type { Command } from 'commander';

/** A command loads its own modules when it runs, which keeps the quick ones quick. */
export type AddCommand = (
  name: string,
  description: string,
  examples: string,
  load: () => Promise<{ run: (...values: never[]) => Promise<void> | void }>,
) => Command;

export function commandsOf(parent: Command): AddCommand {
  return (name, description, examples, load) =>
    parent
      .command(name)
      .summary(description.split('. ')[0]?.replace(/\.$/, '') ?? '')
      .description(description)
      .addHelpText('after', `\nExamples:\n${examples.replace(/^/gm, '  ')}`)
      .action(async (...values) => (await load()).run(...(values as never[])));
}
