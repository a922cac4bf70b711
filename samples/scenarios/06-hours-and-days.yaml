name: Hours, clock changes and effective dates
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: A time needs an offset
    send: ../envelopes/SubmitDemandBid.xml
    set: { HourlyBid/@time: '2026-06-16T17:00:00' }
    expect: { fault: date.offset-missing }
  - name: A time is the start of an hour
    send: ../envelopes/SubmitDemandBid.xml
    set: { HourlyBid/@time: '2026-06-16T17:30:00-04:00' }
    expect: { fault: date.off-the-hour }
  - name: Midnight at the end of a day belongs to the next
    send: ../envelopes/SubmitDemandBid.xml
    set: { HourlyBid/@time: '2026-06-17T00:00:00-04:00' }
    expect: { fault: date.hour-outside-day }
  - name: Any offset will do, so 03:00 UTC is the last hour of the day before
    send: ../envelopes/SubmitDemandBid.xml
    set: { HourlyBid/@time: '2026-06-17T03:00:00Z' }
    expect: confirmation
  - name: It reads back as that hour
    send: ../envelopes/GetDemandBid.xml
    expect: { values: { HourlyBid/@time: '2026-06-16T23:00:00-04:00' } }
  - name: 21:00 UTC and 17:00 Eastern are one hour given twice
    send: ../envelopes/SubmitDemandBid.xml
    repeat: { HourlyBid: 2 }
    set: { 'HourlyBid[2]/@time': '2026-06-16T21:00:00Z' }
    expect: { fault: date.hour-twice }

  - name: Standing data is given once for a day
    send: ../envelopes/SubmitUnit.xml
    repeat: { Unit: 2 }
    expect: { fault: date.day-twice }
  - name: One message can set the 16th and the 20th
    send: ../envelopes/SubmitUnit.xml
    repeat: { Unit: 2 }
    set: { 'Unit[2]/@day': 2026-06-20, 'Unit[2]/RampRateDefault': 10 }
    expect: confirmation
  - name: The value of the 16th holds on the 19th
    send: ../envelopes/GetUnit.xml
    set: { Day: 2026-06-19 }
    expect: { values: { RampRateDefault: 15 } }
  - name: The value of the 20th holds from then on
    send: ../envelopes/GetUnit.xml
    set: { Day: 2026-06-24 }
    expect: { values: { RampRateDefault: 10 } }
  - name: Sending the 16th again overwrites the 20th, with a warning
    send: ../envelopes/SubmitUnit.xml
    expect: { warning: date.overwrites-later-days, says: 2026-06-20 }
  - name: The later value is lost
    send: ../envelopes/GetUnit.xml
    set: { Day: 2026-06-24 }
    expect: { values: { RampRateDefault: 15 } }

  - name: When the clocks go back, 01:00 comes twice
    clock: 2026-10-31T09:00:00-04:00
    send: ../envelopes/SubmitDemandBid.xml
    repeat: { HourlyBid: 2 }
    set:
      DemandBid/@day: 2026-11-01
      HourlyBid[1]/@time: 2026-11-01T01:00:00-04:00
      HourlyBid[2]/@time: 2026-11-01T01:00:00-05:00
      HourlyBid[2]/FixedMW: 80
    expect: confirmation
  - name: Each keeps its own bid
    send: ../envelopes/GetDemandBid.xml
    set: { Day: 2026-11-01 }
    expect: { values: { FixedMW: [120.5, 80] } }
  - name: That day has 25 hours
    send: ../envelopes/GetUnitHourly.xml
    set: { Day: 2026-11-01 }
    remove: Hour
    expect:
      values:
        HourlyValues[25]/@time: 2026-11-01T23:00:00-05:00
        HourlyValues[26]/@time: []
  - name: The day on which they go forward has 23
    clock: 2027-03-13T09:00:00-05:00
    send: ../envelopes/GetUnitHourly.xml
    set: { Day: 2027-03-14 }
    remove: Hour
    expect:
      values:
        HourlyValues[3]/@time: 2027-03-14T03:00:00-04:00
        HourlyValues[23]/@time: 2027-03-14T23:00:00-04:00
        HourlyValues[24]/@time: []
