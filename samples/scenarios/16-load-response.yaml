# Cold Storage Group can shed 8 MW. The threshold price is $27.50 in June and $32.25 in July,
# and none is published for August. The sample runs from June 16 to July 31.
name: Load response offers cover ranges of days
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: An offer can be at every limit at once
    send: ../envelopes/SubmitLoadResponseOffer.xml
    set:
      OfferMW: 8
      OfferPrice: 32.25
      CurtailmentInitiationPrice: 999.99
      MinimumInterruptionDuration: 4
    expect: confirmation
  - name: It cannot exceed what the asset can shed
    send: ../envelopes/SubmitLoadResponseOffer.xml
    set: { OfferMW: 8.001 }
    expect: { fault: offer.load-response-capacity }
  - name: Its price meets the threshold of every month
    send: ../envelopes/SubmitLoadResponseOffer.xml
    set: { OfferPrice: 32.24 }
    expect: { fault: offer.below-threshold-price, says: 2026-07 }
  - name: Its price is less than $1,000
    send: ../envelopes/SubmitLoadResponseOffer.xml
    set: { OfferPrice: 1000 }
    expect: { fault: offer.load-response-price }
  - name: Its minimum interruption is at most four hours
    send: ../envelopes/SubmitLoadResponseOffer.xml
    set: { MinimumInterruptionDuration: 5 }
    expect: { fault: offer.interruption-duration }
  - name: It cannot reach into a month without a threshold price
    send: ../envelopes/SubmitLoadResponseOffer.xml
    set: { StopDay: 2026-08-01 }
    expect: { fault: offer.threshold-price-unpublished }
  - name: It cannot stop before it starts
    send: ../envelopes/SubmitLoadResponseOffer.xml
    set: { StopDay: 2026-06-15 }
    expect: { fault: date.stop-before-start }

  - name: A new offer replaces the old on the days that it covers
    send: ../envelopes/SubmitLoadResponseOffer.xml
    expect: confirmation
  - name: A holiday weekend is deleted from the middle
    send: ../envelopes/DeleteLoadResponseOffer.xml
    expect: confirmation
  - name: That leaves two offers
    send: ../envelopes/GetLoadResponseOffer.xml
    expect:
      values:
        StartDay: [2026-06-16, 2026-07-06]
        StopDay: [2026-07-02, 2026-07-31]
        OfferMW: [1.25, 1.25]
  - name: Those days have nothing more to delete
    send: ../envelopes/DeleteLoadResponseOffer.xml
    expect: { fault: date.nothing-to-delete }
  - name: After 10:00, an offer cannot start tomorrow
    clock: 2026-06-15T10:00:00-04:00
    send: ../envelopes/SubmitLoadResponseOffer.xml
    expect: { fault: deadline.load-response }
  - name: It can start the day after
    send: ../envelopes/SubmitLoadResponseOffer.xml
    set: { StartDay: '{{D+2}}' }
    expect: confirmation
