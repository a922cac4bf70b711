# The samples are for 2026-06-16. A window includes its start and excludes its end.
name: The energy market's windows, from ten days ahead to the day after
as: trader
steps:
  - name: Eleven days ahead is too early
    clock: 2026-06-05T23:59:59.999-04:00
    send: ../envelopes/SubmitDemandBid.xml
    expect: { fault: deadline.too-far-ahead }
  - name: Ten days ahead, the market is open
    clock: 2026-06-06T00:00:00-04:00
    send: ../envelopes/SubmitDemandBid.xml
    expect: confirmation
  - name: The last millisecond before 10:00 the day before is in time
    clock: 2026-06-15T09:59:59.999-04:00
    send: ../envelopes/SubmitDemandBid.xml
    set: { FixedMW: 75 }
    expect: confirmation
  - name: At 10:00 the day-ahead market is closed
    clock: 2026-06-15T10:00:00-04:00
    send: ../envelopes/SubmitDemandBid.xml
    expect: { fault: deadline.day-ahead-closed }
  - name: The last bid in time stands
    send: ../envelopes/GetDemandBid.xml
    expect: { values: { FixedMW: 75 } }
  - name: While the market clears, offers are suspended
    send: ../envelopes/SubmitScheduleBid.xml
    expect: { fault: deadline.suspended }
  - name: So are bids for later days
    send: ../envelopes/SubmitDemandBid.xml
    set: &later { DemandBid/@day: '{{D+2}}', HourlyBid/@time: '{{D+2 17:00}}' }
    expect: { fault: deadline.suspended }
  - name: A schedule can be named at any time
    send: ../envelopes/SubmitSchedule.xml
    expect: confirmation

  - name: The re-offer period has not begun just before 13:30
    clock: 2026-06-15T13:29:59.999-04:00
    send: ../envelopes/SubmitScheduleBid.xml
    expect: { fault: deadline.suspended }
  - name: From 13:30, a unit can re-offer its prices
    clock: 2026-06-15T13:30:00-04:00
    send: ../envelopes/SubmitScheduleBid.xml
    expect: confirmation
  - name: A unit that is not committed can change its other data too
    send: ../envelopes/SubmitScheduleDetail.xml
    expect: confirmation
  - name: Tomorrow's demand bids stay closed
    send: ../envelopes/SubmitDemandBid.xml
    expect: { fault: deadline.day-ahead-closed }
  - name: Later days are open again
    send: ../envelopes/SubmitDemandBid.xml
    set: *later
    expect: confirmation
  - name: At 14:00 the re-offer period is over
    clock: 2026-06-15T14:00:00-04:00
    send: ../envelopes/SubmitScheduleBidHourly.xml
    expect: { fault: deadline.suspended }

  - name: From 18:30, hourly prices can change
    clock: 2026-06-15T18:30:00-04:00
    send: ../envelopes/SubmitScheduleBidHourly.xml
    expect: confirmation
  - name: The standing offer cannot
    send: ../envelopes/SubmitScheduleBid.xml
    expect: { fault: deadline.intraday-prices-only }
  - name: Nor can hourly limits
    send: ../envelopes/SubmitUnitHourly.xml
    expect: { fault: deadline.intraday-prices-only }
  - name: Only the real-time schedule takes the update
    send: ../envelopes/SubmitScheduleBidHourly.xml
    set: { ScheduleBidHourly/@ID: 710102 }
    expect: { fault: offer.intraday-schedule, says: '710101' }
  - name: The price for 17:00 can change at 16:30
    clock: 2026-06-16T16:30:00-04:00
    send: ../envelopes/SubmitScheduleBidHourly.xml
    expect: confirmation
  - name: A millisecond later it cannot
    clock: 2026-06-16T16:30:00.001-04:00
    send: ../envelopes/SubmitScheduleBidHourly.xml
    expect: { fault: deadline.intraday-lead }
  - name: Once the day is over, nothing changes
    clock: 2026-06-17T00:00:00-04:00
    send: ../envelopes/SubmitScheduleBidHourly.xml
    expect: { fault: deadline.past-day }
