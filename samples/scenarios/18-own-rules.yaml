name: A registry can change the market's figures from any day
registry: registries/own-rules.yaml
as: trader
steps:
  - name: This market closes at 10:30, so a bid at 10:29 is in time
    clock: 2026-06-15T10:29:00-04:00
    send: ../envelopes/SubmitDemandBid.xml
    expect: confirmation
  # The limit is 200 MW, and Default has 120.5, which leaves 79.5.
  - name: Bids at a node can total its limit, over all subaccounts
    send: &residential |
      <SubmitDemandBid>
        <SubAccount>Residential</SubAccount>
        <DemandBid bidType="Fixed" day="2026-06-16" ID="4004">
          <HourlyProfile>
            <HourlyBid time="2026-06-16T17:00:00-04:00"><FixedMW>79.5</FixedMW></HourlyBid>
          </HourlyProfile>
        </DemandBid>
      </SubmitDemandBid>
    expect: confirmation
  - name: They cannot total more
    send: *residential
    set: { FixedMW: 79.6 }
    expect: { fault: offer.location-limit, says: 200.1 MW }
  - name: On the 16th the offer cap is still $1,000
    send: &dear |
      <SubmitDemandBid>
        <DemandBid bidType="PriceSensitive" day="2026-06-16" ID="4004">
          <HourlyProfile>
            <HourlyBid time="2026-06-16T17:00:00-04:00"><PricePoint price="2000" MW="5"/></HourlyBid>
          </HourlyProfile>
        </DemandBid>
      </SubmitDemandBid>
    expect: { fault: offer.price-range }
  - name: From the 17th it is $2,000
    send: *dear
    set: { DemandBid/@day: '{{D+2}}', HourlyBid/@time: '{{D+2 17:00}}' }
    expect: confirmation
  - name: At 10:30 the market is closed
    clock: 2026-06-15T10:30:00-04:00
    send: ../envelopes/SubmitDemandBid.xml
    expect: { fault: deadline.day-ahead-closed }
