// Compiled against the installed package: the types must accept this, and refuse the marked lines.
import { createClient, EMarketFault, startSandbox, validate, type Messages } from 'bidgate';

const client = createClient({ url: (await startSandbox()).url });
const HourlyBid = [{ time: '2026-06-16T17:00:00-04:00', FixedMW: '120.5' }];
const bid = { day: '2026-06-16', ID: 4004, HourlyProfile: { HourlyBid } };

export const confirmation: Messages.SubmitConfirmation = await client.SubmitDemandBid({
  DemandBid: [{ ...bid, bidType: 'Fixed' }],
});
export const acceptable: boolean = (await validate(['<GetNode/>']))[0].acceptable;
export const families = (fault: EMarketFault) => fault.errors.map(({ family }) => family);

// @ts-expect-error There is no such bid type.
await client.SubmitDemandBid({ DemandBid: [{ ...bid, bidType: 'Firm' }] });
// @ts-expect-error A query needs its day.
await client.GetUnit({ QueryFilters: {} });
