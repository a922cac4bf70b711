# Sets no clock, so it runs against any endpoint that serves the demo registry, at any time.
# The endpoint's clock must be the real one. The scenario deletes what it submits.
name: What is open, and what is shut, at every time of day
as: trader
steps:
  - name: Yesterday is over
    send: ../envelopes/SubmitDemandBid.xml
    set: { DemandBid/@day: '{{D-1}}', HourlyBid/@time: '{{D-1 17:00}}' }
    expect: { fault: deadline.past-day }
  - name: Today's day-ahead market closed yesterday
    send: ../envelopes/SubmitDemandBid.xml
    set: { DemandBid/@day: '{{D}}', HourlyBid/@time: '{{D 17:00}}' }
    expect: { fault: deadline.day-ahead-closed }
  - name: Next month is not open yet
    send: ../envelopes/SubmitDemandBid.xml
    set: { DemandBid/@day: '{{D+30}}', HourlyBid/@time: '{{D+30 17:00}}' }
    expect: { fault: deadline.too-far-ahead }
  - name: A regulation price for tomorrow evening is always in time
    send: ../envelopes/SubmitRegFinancialHourly.xml
    set: { RegFinancialHourly/@day: '{{D+1}}', HourlyValues/@time: '{{D+1 17:00}}' }
    expect: confirmation
  - name: It reads back
    send: ../envelopes/GetRegHourly.xml
    set: { Day: '{{D+1}}', Hour: '{{D+1 17:00}}' }
    expect: { values: { HourlyValues/@time: '{{D+1 17:00}}', RegCapOther: 21 } }
  - name: Deleting the hour needs none of its values
    send: ../envelopes/SubmitRegFinancialHourly.xml
    set:
      RegFinancialHourly/@day: '{{D+1}}'
      HourlyValues/@time: '{{D+1 17:00}}'
      HourlyValues/@delete: true
    remove: [RegCapOther, RegITOCap, RegServicePrice]
    expect: confirmation
  - name: The hour is nil again
    send: ../envelopes/GetRegHourly.xml
    set: { Day: '{{D+1}}', Hour: '{{D+1 17:00}}' }
    expect: { values: { RegCapOther: nil } }
