# BOBBIN 1, unit 7102, was audited at 35 MW in 10 minutes and 48 MW in 30.
name: A fast-start unit's reserve claims
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: A unit claims what its audit showed
    send: ../envelopes/SubmitUnit.xml
    set: { Unit/@ID: 7102, Claim10: 35, Claim30: 48 }
    expect: confirmation
  - name: The claims read back with their caps
    send: ../envelopes/GetUnit.xml
    set: { ID: 7102 }
    expect: { values: { Claim10: 35, Claim10Cap: 35, Claim30: 48, Claim30Cap: 48 } }
  - name: Claiming more gets a warning
    send: ../envelopes/SubmitUnit.xml
    set: { Unit/@ID: 7102, Claim10: 35.1, Claim30: 48 }
    expect: { warning: offer.claim-above-cap }
  - name: So does claiming more in 10 minutes than in 30
    send: ../envelopes/SubmitUnit.xml
    set: { Unit/@ID: 7102, Claim10: 35, Claim30: 34.9 }
    expect: { warning: offer.claim-order }
  - name: So does claiming 0
    send: ../envelopes/SubmitUnit.xml
    set: { Unit/@ID: 7102, Claim10: 0, Claim30: 48 }
    expect: { warning: offer.claim-zero }
  - name: So does claiming nil
    send: ../envelopes/SubmitUnit.xml
    set: { Unit/@ID: 7102, Claim30: 48 }
    expect: { warning: nil.claim-nil }
  - name: An hourly override must state the claims
    send: &hourly |
      <SubmitUnitHourly>
        <UnitHourly day="2026-06-16" ID="7102">
          <HourlyProfile>
            <HourlyValues time="2026-06-16T17:00:00-04:00">
              <Claim10>30</Claim10><Claim30>45</Claim30>
              <EmerMin>12</EmerMin><EcoMax>45</EcoMax><EcoMin>15</EcoMin>
              <RTHighOperLimit>50</RTHighOperLimit><ResourceStatus>Economic</ResourceStatus>
            </HourlyValues>
          </HourlyProfile>
        </UnitHourly>
      </SubmitUnitHourly>
    remove: Claim10
    expect: { fault: nil.claim-required }
  - name: With them it is confirmed
    send: *hourly
    expect: confirmation

  # HAWK 1, unit 7104, is claim-capable too, and has no reference levels to stay near.
  - name: A pumped storage unit claims reserve
    send: ../envelopes/SubmitUnit.xml
    set: { Unit/@ID: 7104, Claim10: 200, Claim30: 280 }
    expect: confirmation
  # 0.16 h is 9.6 minutes, and 0.17 h is 10.2.
  - name: It starts from cold within 10 minutes, and can cycle in an hour
    send: ../envelopes/SubmitScheduleDetail.xml
    set: &fast
      ScheduleDetail/@ID: 710401
      HotNotifyTime: 0
      InterNotifyTime: 0
      ColdNotifyTime: 0
      HotStartupTime: 0.1
      InterStartupTime: 0.1
      ColdStartupTime: 0.16
      MinRunTime: 1
      MinDownTime: 1
    expect: confirmation
  - name: A slower start gets a warning
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { <<: *fast, ColdStartupTime: 0.17 }
    expect: { warning: offer.claim-start-time }
  - name: So does a longer minimum run
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { <<: *fast, MinRunTime: 1.01 }
    expect: { warning: offer.claim-cycle-time }
