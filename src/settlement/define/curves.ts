import type { Exact } from '../exact.ts';

/** A bid's or an offer's points. A `list` gives them by key, which need not be by MW. */
export type Curve = readonly { mw: Exact; price: Exact }[];

export const inOrder = (curve: Curve) => curve.toSorted((a, b) => a.mw.minus(b.mw).sign());
