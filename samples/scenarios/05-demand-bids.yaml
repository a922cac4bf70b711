name: Demand bids and subaccounts
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: A fixed bid buys at a load zone, at any price
    send: ../envelopes/SubmitDemandBid.xml
    expect: confirmation
  - name: A bid for another hour merges with it
    send: ../envelopes/SubmitDemandBid.xml
    set: { HourlyBid/@time: '{{D+1 18:00}}', FixedMW: 99 }
    expect: confirmation
  - name: Both hours read back
    send: ../envelopes/GetDemandBid.xml
    expect:
      { values: { HourlyBid/@time: ['{{D+1 17:00}}', '{{D+1 18:00}}'], FixedMW: [120.5, 99] } }
  - name: A bid is for more than 0 MW
    send: ../envelopes/SubmitDemandBid.xml
    set: { FixedMW: 0 }
    expect: { fault: offer.demand-mw-zero }
  - name: An hour without a value is not a deletion
    send: ../envelopes/SubmitDemandBid.xml
    remove: FixedMW
    expect: { fault: nil.value-required }
  - name: An hour is removed with delete="true"
    send: ../envelopes/SubmitDemandBid.xml
    set: { HourlyBid/@delete: true }
    remove: FixedMW
    expect: confirmation
  - name: The other hour stays
    send: ../envelopes/GetDemandBid.xml
    expect: { values: { FixedMW: 99 } }
  - name: The hub takes no fixed bid
    send: ../envelopes/SubmitDemandBid.xml
    set: { DemandBid/@ID: 4000 }
    expect: { fault: offer.load-zone-only }
  - name: The node must exist
    send: ../envelopes/SubmitDemandBid.xml
    set: { DemandBid/@ID: 4999 }
    expect: { fault: offer.node-unknown }
  - name: Only a fixed bid has FixedMW
    send: ../envelopes/SubmitDemandBid.xml
    set: { DemandBid/@bidType: PriceSensitive }
    expect: { fault: offer.bid-shape }

  - name: A price-sensitive bid has up to ten blocks
    send: &priced |
      <SubmitDemandBid>
        <DemandBid bidType="PriceSensitive" day="2026-06-16" ID="4007">
          <HourlyProfile>
            <HourlyBid time="2026-06-16T17:00:00-04:00"><PricePoint price="45" MW="5"/></HourlyBid>
          </HourlyProfile>
        </DemandBid>
      </SubmitDemandBid>
    repeat: { PricePoint: 10 }
    expect: confirmation
  - name: Eleven are too many
    send: *priced
    repeat: { PricePoint: 11 }
    expect: { fault: offer.too-many-blocks }
  - name: A virtual bid has up to fifty, at any node
    send: *priced
    repeat: { PricePoint: 50 }
    set: { DemandBid/@bidType: Increment, DemandBid/@ID: 9041 }
    expect: confirmation
  - name: Fifty-one are too many
    send: *priced
    repeat: { PricePoint: 51 }
    set: { DemandBid/@bidType: Increment, DemandBid/@ID: 9041 }
    expect: { fault: offer.too-many-blocks }
  - name: Prices run from the floor of -$150 to the cap of $1,000
    send: *priced
    repeat: { PricePoint: 2 }
    set: { 'PricePoint[1]/@price': 1000, 'PricePoint[2]/@price': -150 }
    expect: confirmation
  - name: A cent above the cap is refused
    send: *priced
    set: { PricePoint/@price: 1000.01 }
    expect: { fault: offer.price-range, says: Cap }
  - name: So is a cent below the floor
    send: *priced
    set: { PricePoint/@price: -150.01 }
    expect: { fault: offer.price-range, says: Floor }

  - name: A bid can be placed in a subaccount
    send: &commercial |
      <SubmitDemandBid>
        <SubAccount>Commercial</SubAccount>
        <DemandBid bidType="Fixed" day="2026-06-16" ID="4004">
          <HourlyProfile>
            <HourlyBid time="2026-06-16T17:00:00-04:00"><FixedMW>40</FixedMW></HourlyBid>
          </HourlyProfile>
        </DemandBid>
      </SubmitDemandBid>
    expect: confirmation
  - name: It reads back under that subaccount
    send: &query |
      <GetDemandBid subAccounts="true">
        <QueryFilters>
          <BidType>All</BidType><Day>2026-06-16</Day><SubAccount>Commercial</SubAccount>
        </QueryFilters>
      </GetDemandBid>
    expect: { values: { DemandBidBySubAccount/@subAccount: Commercial, FixedMW: 40 } }
  - name: A query that names a subaccount must ask for subaccounts
    send: *query
    remove: '@subAccounts'
    expect: { fault: offer.subaccount-filter }
  - name: The subaccount must be registered
    send: *commercial
    set: { SubAccount: Industrial }
    expect: { fault: offer.subaccount-unknown }
  - name: A terminated subaccount takes no bid
    send: *commercial
    set: { SubAccount: Pilot Program }
    expect: { fault: offer.subaccount-terminated }
  - name: It still takes a deletion
    send: *commercial
    set: { SubAccount: Pilot Program, HourlyBid/@delete: true }
    expect: confirmation
