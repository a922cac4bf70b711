# ALDER CC burns PipelineGas and Distillate. The sample offers $26.10, $29.75 and $36.00
# up to 180, 400 and 520 MW, and hot, intermediate and cold starts at $9,200, $13,800 and $19,500.
name: A unit's prices, costs and fuel blends
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: The standing offer is submitted
    send: ../envelopes/SubmitScheduleBid.xml
    expect: confirmation
  - name: It reads back
    send: ../envelopes/GetScheduleBid.xml
    expect:
      values:
        PricePoint/@MW: [180, 400, 520]
        PricePoint/@price: [26.10, 29.75, 36]
        PricePoint[1]/FuelIndex/Name: [PipelineGas, Distillate]
        PricePoint[1]/FuelIndex/Percentage: [100, 0]
        ColdStartupCostAndFuel/Cost: 19500
        NoLoadCostAndFuel/Cost: 975
  - name: One hour is overridden, and another's override deleted
    send: ../envelopes/SubmitScheduleBidHourly.xml
    expect: confirmation
  - name: Only the overridden hour reads back
    send: ../envelopes/GetScheduleBidHourly.xml
    expect: { values: { HourlyValues/@time: '{{D+1 17:00}}', PricePoint/@price: [27, 41.5] } }

  - name: Two blocks can share a price
    send: ../envelopes/SubmitScheduleBid.xml
    set: { 'PricePoint[3]/@price': 29.75 }
    expect: confirmation
  - name: Prices cannot fall as output rises
    send: ../envelopes/SubmitScheduleBid.xml
    set: { 'PricePoint[3]/@price': 29.74 }
    expect: { fault: offer.price-falls }
  - name: MW are running totals, so no two are the same
    send: ../envelopes/SubmitScheduleBid.xml
    set: { 'PricePoint[2]/@MW': 180 }
    expect: { fault: offer.mw-repeated }
  - name: A hot start can cost as much as an intermediate one
    send: ../envelopes/SubmitScheduleBid.xml
    set: { HotStartupCostAndFuel/Cost: 13800 }
    expect: confirmation
  - name: It cannot cost more
    send: ../envelopes/SubmitScheduleBid.xml
    set: { HotStartupCostAndFuel/Cost: 13800.01 }
    expect: { fault: offer.startup-cost-order }
  - name: An offer has a no-load cost
    send: ../envelopes/SubmitScheduleBid.xml
    remove: NoLoadCostAndFuel
    expect: { fault: nil.value-required }

  - name: A block can burn a blend
    send: ../envelopes/SubmitScheduleBid.xml
    set:
      PricePoint[3]/FuelIndex[1]/Percentage: 70
      PricePoint[3]/FuelIndex[2]/Percentage: 30
    expect: confirmation
  - name: A blend totals 100%
    send: ../envelopes/SubmitScheduleBid.xml
    set: { 'PricePoint[3]/FuelIndex[1]/Percentage': 70 }
    expect: { fault: offer.blend-total }
  - name: A blend names every fuel of the unit, even at 0%
    send: ../envelopes/SubmitScheduleBid.xml
    remove: PricePoint[3]/FuelIndex[2]
    expect: { fault: offer.blend-fuels, says: Distillate }
  - name: It names no other fuel
    send: ../envelopes/SubmitScheduleBid.xml
    repeat: { 'PricePoint[3]/FuelIndex[2]': 2 }
    set: { 'PricePoint[3]/FuelIndex[3]/Name': WoodChips }
    expect: { fault: offer.fuel-unknown }

  # The specification calls the no-load cost by two names.
  - name: A unit with one fuel needs no blend, and may use the no-load cost's other name
    send: &peaker |
      <SubmitScheduleBid>
        <ScheduleBid day="2026-06-16" ID="710201">
          <PriceCurve><PricePoint price="50" MW="48"/></PriceCurve>
          <UseOfferSlope>false</UseOfferSlope>
          <UseStartupNoLoad>true</UseStartupNoLoad>
          <ColdStartupCostAndFuel><Cost>750</Cost></ColdStartupCostAndFuel>
          <HotStartupCostAndFuel><Cost>750</Cost></HotStartupCostAndFuel>
          <InterStartupCostAndFuel><Cost>750</Cost></InterStartupCostAndFuel>
          <NoLoadCostAndFuel><Cost>280</Cost></NoLoadCostAndFuel>
          <NoLoadStartupCostAndFuel><Cost>300</Cost></NoLoadStartupCostAndFuel>
        </ScheduleBid>
      </SubmitScheduleBid>
    remove: NoLoadCostAndFuel
    expect: confirmation
  - name: The reply uses the first name
    send: ../envelopes/GetScheduleBid.xml
    set: { ID: 710201 }
    expect: { values: { NoLoadCostAndFuel/Cost: 300 } }
  - name: An offer cannot use both
    send: *peaker
    expect: { fault: offer.no-load-twice }
