name: Until a day is cleared, its results are empty and not a fault
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: There are no prices
    send: ../envelopes/GetPrices.xml
    expect: { values: { NodePrices/@ID: [] } }
  - name: No unit is scheduled
    send: ../envelopes/GetGenByParticipant.xml
    expect: { values: { GenByParticipant/@ID: [] } }
  - name: No pump is scheduled
    send: ../envelopes/GetARDByParticipant.xml
    expect: { values: { ARDByParticipant/@ID: [] } }
  - name: No demand has cleared at the node
    send: ../envelopes/GetDemandByParticipant.xml
    expect: { values: { DemandByParticipant/@ID: [] } }
  - name: No bid of any type has cleared
    send: ../envelopes/GetDetailedDemandByParticipant.xml
    expect: { values: { DetailedDemandByParticipant/@ID: [] } }
  - name: No load response has cleared
    send: ../envelopes/GetLoadResponseResult.xml
    expect: { values: { LoadResponseResult/@ID: [] } }
  - name: No limit binds
    send: ../envelopes/GetBindingLimits.xml
    expect: { values: { BindingLimits/@day: [] } }
  - name: No interface has a flow
    send: ../envelopes/GetInterfaceLimits.xml
    expect: { values: { InterfaceLimits/@day: [] } }
  - name: No tie is scheduled
    send: ../envelopes/GetNetTieSchedules.xml
    expect: { values: { NetTieSchedules/@day: [] } }
  - name: There is no summary
    send: ../envelopes/GetSystemSummary.xml
    expect: { values: { SystemSummary/@day: [] } }
