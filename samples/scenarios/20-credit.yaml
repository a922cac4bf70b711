# $8,000 is left, and an increment on a summer weekday afternoon takes $40 for each MWh.
name: Credit limits stop virtual bids at the gate
registry: registries/credit.yaml
as: trader
steps:
  - name: A tenth of a MW too much is refused
    clock: 2026-06-15T08:30:00-04:00
    send: &increment |
      <SubmitDemandBid>
        <DemandBid bidType="Increment" day="2026-06-16" ID="4004">
          <HourlyProfile>
            <HourlyBid time="2026-06-16T17:00:00-04:00"><PricePoint price="50" MW="200"/></HourlyBid>
          </HourlyProfile>
        </DemandBid>
      </SubmitDemandBid>
    set: { PricePoint/@MW: 200.1 }
    expect: { fault: credit.insufficient }
  - name: All that is left may be used
    send: *increment
    expect: confirmation
  - name: A bid with no rate is not taken to be free
    send: *increment
    set: { DemandBid/@bidType: Decrement }
    expect: { fault: credit.rate-missing }
  - name: A suspended participant adds nothing
    as: rival
    send: *increment
    expect: { fault: credit.suspended }
