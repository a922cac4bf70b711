// The payment for a High Dispatch Limit override.
import {
  charge,
  inOrder,
  list,
  max,
  min,
  needed,
  sparse,
  version,
  type Curve,
  type Exact,
  type Source,
} from '../../define/index.ts';
import { ADDERS, RTSPP } from './prices.ts';
import { toLoad } from './shares.ts';
import { BEFORE_RTC, protocols, quarter, resource, RTC, RTEOCOST } from './terms.ts';

const step = sparse('resource', 'step');
const INPUTS = {
  hdloal: resource.size(
    'HDLOAL',
    '$',
    '15min',
    'The attested loss from an override that ERCOT accepted.',
  ),
  rtspp: RTSPP,
  adders: ADDERS,
  rteocost: RTEOCOST,
  avghdl: resource.number('AVGHDL', 'MW', '15min', 'Its average High Dispatch Limit.'),
  offer: list({
    mw: step.number('Offer MW', 'MW', 'hour', 'A point of the energy offer curve.'),
    price: step.number('Offer price', '$/MWh', 'hour', "That point's price."),
  }),
};

/** The most MW offered at a price: linear between points, and held at the ends. */
function offeredAt(offer: Curve, price: Exact): Exact {
  const points = inOrder(offer);
  const next = points.findIndex((point) => point.price.gt(price));
  const [below, above] = next < 0 ? [points.at(-1), undefined] : [points[next - 1], points[next]];
  if (!below || !above) return needed(below ?? above, 'Offer MW').mw;
  return below.mw.plus(
    above.mw.minus(below.mw).times(price.minus(below.price)).div(above.price.minus(below.price)),
  );
}

const wording = (limit: Source<Exact>) => ({
  inputs: { ...INPUTS, limit },
  formula:
    '−min(hdloal, max(0, (price − rteocost) × max(0, min(limit, offer at price) − avghdl) / 4)), where price = rtspp − adders',
  compute(
    given: Record<'hdloal' | 'rtspp' | 'adders' | 'rteocost' | 'avghdl' | 'limit', Exact> & {
      offer: Curve;
    },
  ) {
    const price = given.rtspp.minus(given.adders);
    const forgone = max(
      0,
      quarter(min(given.limit, offeredAt(given.offer, price)).minus(given.avghdl)),
    );
    return min(given.hdloal, max(0, price.minus(given.rteocost).times(forgone))).neg();
  },
});

const HDLOEAMT = charge({
  id: 'hdloeamt',
  title: 'High Dispatch Limit override',
  source: protocols('6.6.3.6'),
  ...wording(
    resource.number(
      'AVGHASL',
      'MW',
      '15min',
      `Its average High Ancillary Service Limit, until ${BEFORE_RTC}.`,
    ),
  ),
  revisions: [
    version({
      from: RTC,
      source: protocols('6.6.3.6, under NPRR1010'),
      ...wording(
        resource.number('AVGHSL', 'MW', '15min', `Its average High Sustained Limit, from ${RTC}.`),
      ),
    }),
  ],
});

export const OVERRIDES = [
  HDLOEAMT,
  toLoad('lahdloeamt', 'Cost of overrides', protocols('6.6.3.7'), [HDLOEAMT]),
];
