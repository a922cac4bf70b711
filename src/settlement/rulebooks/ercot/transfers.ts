// DC Tie imports and Block Load Transfers.
import {
  allocation,
  calculation,
  charge,
  exact,
  max,
  sparse,
  sumOf,
  total,
} from '../../define/index.ts';
import { RTSPP, RTSPPEW } from './prices.ts';
import { DCMLRS, MLRS } from './shares.ts';
import { figure, protocols, quarter } from './terms.ts';

const MARKUP = figure('Cost adder', 'ratio', '1.10');

const tie = sparse('participant', 'point');
const transfer = sparse('participant', 'transfer', 'point');

export const TRANSFERS = [
  charge({
    id: 'rtdcimpamt',
    title: 'DC Tie imports',
    source: protocols('6.6.3.4'),
    inputs: {
      rtdcimp: tie.size('RTDCIMP', 'MW', '15min', 'Scheduled over a DC Tie.'),
      rtspp: RTSPP,
    },
    formula: '−rtspp × rtdcimp / 4',
    compute: ({ rtdcimp, rtspp }) => rtspp.times(quarter(rtdcimp)).neg(),
  }),
  charge({
    id: 'rtedcimpamt',
    title: 'Emergency DC Tie imports',
    source: protocols('6.6.3.4'),
    inputs: {
      rtedcimp: tie.size(
        'RTEDCIMP',
        'MW',
        '15min',
        "Imported in an emergency, on ERCOT's instruction.",
      ),
      veepdctp: tie.number('VEEPDCTP', '$/MWh', '15min', 'Its verified price.'),
      rtspp: RTSPP,
      markup: MARKUP,
    },
    formula: '−max(rtspp, markup × veepdctp) × rtedcimp / 4',
    compute: ({ rtedcimp, veepdctp, rtspp, markup }) =>
      max(rtspp, markup.times(veepdctp)).times(quarter(rtedcimp)).neg(),
  }),
  charge({
    id: 'bltramt',
    title: 'Block Load Transfers',
    source: protocols('6.6.3.5'),
    inputs: {
      bltr: transfer.size(
        'BLTR',
        'MWh',
        '15min',
        'Delivered to a Load Zone through a transfer point.',
      ),
      veepbltp: transfer.number('VEEPBLTP', '$/MWh', '15min', 'Its verified price.'),
      rtsppew: RTSPPEW,
      markup: MARKUP,
    },
    formula: '−max(rtsppew, markup × veepbltp) × bltr',
    compute: ({ bltr, veepbltp, rtsppew, markup }) =>
      max(rtsppew, markup.times(veepbltp)).times(bltr).neg(),
  }),
];

const PRESIDIO_SOURCE = protocols('6.6.3.5');
export const VMEBLTP = tie.size(
  'VMEBLTP',
  '$',
  'month',
  "The month's verified cost of the Presidio transfer.",
);

const MBLTAMT = charge({
  id: 'mbltamt',
  title: 'Presidio transfer',
  source: PRESIDIO_SOURCE,
  inputs: { vmebltp: VMEBLTP, markup: MARKUP },
  formula: '−markup × vmebltp',
  compute: ({ vmebltp, markup }) => markup.times(vmebltp).neg(),
});

const PRESIDIO_SHARE = calculation({
  id: 'presidio-share',
  title: 'Share of the Presidio transfer',
  source: PRESIDIO_SOURCE,
  unit: 'ratio',
  inputs: {
    mlrs: MLRS,
    dcmlrs: total(DCMLRS),
    allDcmlrs: total(
      sumOf({
        id: 'all-dcmlrs',
        title: "Exports' share of the month",
        source: PRESIDIO_SOURCE,
        by: [],
        grain: 'month',
        of: [DCMLRS],
      }),
    ),
  },
  formula: 'dcmlrs + mlrs × (1 − allDcmlrs)',
  compute: ({ mlrs, dcmlrs, allDcmlrs }) => dcmlrs.plus(mlrs.times(exact(1).minus(allDcmlrs))),
});

export const PRESIDIO = [
  MBLTAMT,
  allocation({
    id: 'lambltamt',
    title: 'Cost of the Presidio transfer',
    source: PRESIDIO_SOURCE,
    recovers: [MBLTAMT],
    key: PRESIDIO_SHARE,
    by: [],
    grain: 'month',
  }),
];
