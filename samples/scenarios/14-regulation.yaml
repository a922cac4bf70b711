# ALDER CC regulates between its EcoMin of 180 MW and EcoMax of 520, at up to 12 MW/min.
# SPINDLE, 7161, is an alternative technology resource (ATRR), with a range of -15 to 15 MW.
name: Regulation offers and their windows
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: A daily offer is submitted
    send: ../envelopes/SubmitRegOffer.xml
    expect: confirmation
  # The lower of 5 x 10 MW/min = 50 and (440 - 320) / 2 = 60.
  - name: Its capability is five minutes of ramping
    send: ../envelopes/GetRegOffer.xml
    expect: { values: { Capability: 50, RegCapOther: 14, ARRCap: 12, RLLFloor: 180, RHLCeil: 520 } }
  - name: One hour's limits are overridden
    send: ../envelopes/SubmitRegPhysicalHourly.xml
    expect: confirmation
  - name: So are its prices
    send: ../envelopes/SubmitRegFinancialHourly.xml
    expect: confirmation
  # 5 x 8 MW/min and (420 - 340) / 2 are both 40.
  - name: The hour reads back with both
    send: ../envelopes/GetRegHourly.xml
    expect: { values: { ARR: 8, Capability: 40, RegCapOther: 21, RegServicePrice: 0.4 } }
  - name: A unit must be registered for regulation
    send: ../envelopes/SubmitRegOffer.xml
    set: { RegOffer/@ID: 7102 }
    expect: { fault: offer.not-regulation-resource }
  - name: The response rate can be as low as 1 MW/min
    send: ../envelopes/SubmitRegOffer.xml
    set: { ARR: 1 }
    expect: confirmation
  - name: It cannot be lower
    send: ../envelopes/SubmitRegOffer.xml
    set: { ARR: 0.9 }
    expect: { fault: offer.arr-minimum }
  - name: A rate above the audited one gets a warning
    send: ../envelopes/SubmitRegOffer.xml
    set: { ARR: 12.1 }
    expect: { warning: offer.arr-above-cap }
  - name: So does a range that passes EcoMax
    send: ../envelopes/SubmitRegOffer.xml
    set: { RegHighLimit: 520.1 }
    expect: { warning: offer.regulation-nesting }
  # The sample's RegITOCap is $3.50, which leaves $96.50 of the $100.
  - name: An offer can be at every limit at once
    send: ../envelopes/SubmitRegOffer.xml
    set: { ARR: 12, RegLowLimit: 180, RegHighLimit: 520, RegCapOther: 96.50, RegServicePrice: 10 }
    expect: confirmation
  - name: The two capacity prices total at most $100
    send: ../envelopes/SubmitRegOffer.xml
    set: { RegCapOther: 96.51 }
    expect: { fault: offer.regulation-price }
  - name: The service price is at most $10
    send: ../envelopes/SubmitRegOffer.xml
    set: { RegServicePrice: 10.01 }
    expect: { fault: offer.regulation-price }
  - name: An ATRR offers its whole range
    send: ../envelopes/SubmitRegOffer.xml
    set: { RegOffer/@ID: 7161, RegLowLimit: -15, RegHighLimit: 15 }
    expect: confirmation
  - name: It cannot offer more
    send: ../envelopes/SubmitRegOffer.xml
    set: { RegOffer/@ID: 7161, RegLowLimit: -15.1, RegHighLimit: 15 }
    expect: { fault: offer.atrr-limits }

  - name: Regulation stays open until 14:00
    clock: 2026-06-15T13:59:59.999-04:00
    send: ../envelopes/SubmitRegOffer.xml
    expect: confirmation
  - name: Then tomorrow's daily offer is fixed
    clock: 2026-06-15T14:00:00-04:00
    send: ../envelopes/SubmitRegOffer.xml
    expect: { fault: deadline.regulation-intraday }
  - name: So are a unit's hourly limits
    send: ../envelopes/SubmitRegPhysicalHourly.xml
    expect: { fault: deadline.regulation-intraday }
  - name: An ATRR's are not
    send: ../envelopes/SubmitRegPhysicalHourly.xml
    set: { RegPhysicalHourly/@ID: 7161, RegLowLimit: -10, RegHighLimit: 10 }
    expect: confirmation
  - name: Later days are suspended
    send: ../envelopes/SubmitRegOffer.xml
    set: { RegOffer/@day: '{{D+2}}' }
    expect: { fault: deadline.regulation-suspended }
  - name: They open again at 18:30
    clock: 2026-06-15T18:30:00-04:00
    send: ../envelopes/SubmitRegOffer.xml
    set: { RegOffer/@day: '{{D+2}}' }
    expect: confirmation
  - name: The price for 17:00 can change at 16:55
    clock: 2026-06-16T16:55:00-04:00
    send: ../envelopes/SubmitRegFinancialHourly.xml
    expect: confirmation
  - name: A millisecond later it cannot
    clock: 2026-06-16T16:55:00.001-04:00
    send: ../envelopes/SubmitRegFinancialHourly.xml
    expect: { fault: deadline.regulation-lead }
