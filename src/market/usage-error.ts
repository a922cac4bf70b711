/** Something that the person running a command can put right. Shown without a stack trace. */
export class UsageError extends Error {}
