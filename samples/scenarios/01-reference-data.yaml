# Sets no clock, so it runs against any endpoint that serves the demo registry, at any time.
name: What any user can look up
as: viewer
steps:
  - name: The nodes begin with the hub and the eight load zones
    send: ../envelopes/GetNode.xml
    expect:
      values:
        Node[1]/@name: .H.INTERNAL_HUB
        Node[1]/@type: Hub
        Node[5]/@ID: 4004
        Node[5]/@name: .Z.CONNECTICUT
        Node[9]/@type: Zone
  - name: The hub is the average of four buses
    send: ../envelopes/GetNodeDefinition.xml
    expect: { values: { BusNodeID: [9041, 9061, 9071, 9072], Factor: [0.25, 0.25, 0.25, 0.25] } }
  - name: There are four types of bid, and only an increment is supply
    send: ../envelopes/GetBidTypes.xml
    expect:
      values:
        Type: [Increment, Decrement, Fixed, PriceSensitive]
        Demand: [false, true, true, true]
  - name: Schedule types up to 94 are price-based, and the rest cost-based
    send: ../envelopes/GetScheduleType.xml
    expect:
      values:
        ScheduleType[95]/SchedTypeNum: 94
        ScheduleType[95]/SchedTypeName: Price
        ScheduleType[96]/SchedTypeNum: 95
        ScheduleType[96]/SchedTypeName: Cost
  - name: A participant has Default and its registered subaccounts
    send: ../envelopes/GetSubAccount.xml
    expect:
      values:
        Name: [Default, Residential, Commercial, Pilot Program]
        Terminated: [false, false, false, true]
  - name: The operator's notices can be asked for
    send: ../envelopes/GetMessages.xml
    expect: values
  - name: A day that has not been cleared has no prices
    send: ../envelopes/GetPrices.xml
    set: { Day: '{{D+5}}' }
    expect: { values: { HourlyPrice: [] } }
