// What a message comes to. Nothing is stored yet.
import { createHash } from 'node:crypto';
import type { BookReader, Owner } from '../market/book.ts';
import type { Finding } from '../market/finding.ts';
import { reportable } from '../market/refusal.ts';
import type { Registry } from '../market/registry.ts';
import { isQuery, type OperationName, type Request } from '../market/request.ts';
import { execute } from '../operations/execute.ts';
import { PackageWriter } from '../soap/mtom.ts';
import { SCHEMA } from '../soap/schema.generated.ts';
import { writeEnvelope } from '../soap/write-message.ts';
import { packed, type PackedChange } from '../store/change-rows.ts';
import type { Arrival } from './answer.ts';

export interface Reply {
  body: string | Uint8Array;
  /** Given unless the body is plain XML. */
  contentType?: string;
}

export interface Ruling {
  operation: OperationName;
  participantId: number | undefined;
  findings: Finding[];
  /** What tells a resend from another message under the same key. */
  digest: string | undefined;
  /** A query's, unless it is refused. */
  reply: Reply | undefined;
  write: { owner: Owner; changes: PackedChange[] } | undefined;
}

export function replyTo(operation: OperationName, message: object): Reply {
  const name = SCHEMA.operations[operation] ?? '';
  if (operation !== 'GetFuelPriceAdjustmentAttachmentData')
    return { body: writeEnvelope(name, message) };
  const mtom = new PackageWriter();
  return mtom.pack(writeEnvelope(name, message, { include: mtom.include }));
}

export async function ruleOn(
  request: Request,
  { user, receivedAt, idempotencyKey }: Arrival,
  registry: Registry,
  reader: BookReader,
): Promise<Ruling> {
  const { operation, message } = request;
  const visitor = { registry, user: registry.userNow(user), receivedAt };
  const { participant, findings, answer, write } = await execute(request, visitor, reader);
  return {
    operation,
    participantId: participant?.id,
    findings: reportable(findings),
    // Of the message, not the bytes, since a client may compress or wrap a resend differently.
    digest:
      idempotencyKey !== undefined && !isQuery(operation)
        ? createHash('sha256')
            .update(operation + JSON.stringify(message))
            .digest('hex')
        : undefined,
    reply: answer && replyTo(operation, answer()),
    write: write && { owner: write.owner, changes: packed(write.changes) },
  };
}
