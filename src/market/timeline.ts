import type { Registry } from './registry.ts';
import { addDays, atWallTime, type Day, type Instant } from './time.ts';

/** The gates of an operating day, all of which fall on the day before it (3.2.1). */
export interface Timeline {
  dayAheadClose: Instant;
  reofferOpen: Instant;
  reofferClose: Instant;
  intradayOpen: Instant;
}

/** A phase includes its start and excludes its end. */
export type Phase = 'day-ahead' | 'clearing' | 're-offer' | 'commitment' | 'intraday';

export function timelineOf(registry: Registry, operatingDay: Day): Timeline {
  const day = addDays(operatingDay, -1);
  const parameters = registry.parametersOn(day);
  return {
    dayAheadClose: atWallTime(day, parameters.dayAheadClose),
    reofferOpen: atWallTime(day, parameters.reofferOpen),
    reofferClose: atWallTime(day, parameters.reofferClose),
    intradayOpen: atWallTime(day, parameters.intradayOpen),
  };
}

export function phaseAt(timeline: Timeline, instant: Instant): Phase {
  if (instant < timeline.dayAheadClose) return 'day-ahead';
  if (instant < timeline.reofferOpen) return 'clearing';
  if (instant < timeline.reofferClose) return 're-offer';
  return instant < timeline.intradayOpen ? 'commitment' : 'intraday';
}
