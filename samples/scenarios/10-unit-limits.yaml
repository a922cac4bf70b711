# ALDER CC has a Capacity Supply Obligation of 480 MW and an audited ramp rate of 20 MW/min.
# The sample gives EmerMin 150, EcoMin 180, EcoMax 520, RTHighOperLimit 540,
# a minimum run of 5 h and a minimum down time of 3 h.
name: A unit's limits, times, ramp rates and self-schedules
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: The schedule's limits and times are submitted
    send: ../envelopes/SubmitScheduleDetail.xml
    expect: confirmation
  - name: They read back, with nil for no limit
    send: ../envelopes/GetScheduleDetail.xml
    expect:
      { values: { EcoMax: 520, MaxDailyStarts: 2, MaxDailyEnergy: nil, ScheduleAvailable: true } }
  - name: EmerMin cannot be above EcoMin
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { EmerMin: 180.1 }
    expect: { fault: offer.limit-nesting }
  - name: A minimum cannot be 0
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { EmerMin: 0 }
    expect: { fault: offer.minimum-zero }
  - name: A battery's can
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { ScheduleDetail/@ID: 710301, EmerMin: 0, EcoMin: 0 }
    expect: confirmation
  - name: EcoMax can equal the capacity obligation
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { EcoMax: 480 }
    expect: confirmation
  - name: Less is stored with a warning
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { EcoMax: 479.9 }
    expect: { warning: offer.capacity-obligation }
  - name: The number of starts is not negative
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { ScheduleDetail/@ID: 710301, MaxDailyStarts: -1 }
    expect: { fault: offer.daily-starts-negative }
  - name: A hot start is no slower than an intermediate one
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { HotStartupTime: 2.51 }
    expect: { fault: offer.time-order }
  # The battery has no reference levels, so the Market Monitor's thresholds stay out of it.
  - name: A minimum run can be 24 hours
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { ScheduleDetail/@ID: 710301, MinRunTime: 24 }
    expect: confirmation
  - name: It cannot be longer
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { ScheduleDetail/@ID: 710301, MinRunTime: 24.01 }
    expect: { fault: offer.min-run-time }
  # 180 MW x 5 h = 900 MWh.
  - name: Daily energy that cannot cover a minimum run gets a warning
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { ScheduleDetail/@ID: 710301, MaxDailyEnergy: 899.9 }
    expect: { warning: offer.daily-energy-min-run }
  - name: Just enough does not
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { ScheduleDetail/@ID: 710301, MaxDailyEnergy: 900 }
    expect: confirmation
  # 24 h x 180 MW = 4,320 MWh.
  - name: The battery is set to run all day by default
    send: ../envelopes/SubmitUnit.xml
    set: { Unit/@ID: 7103, DefaultStatus: MustRun }
    expect: confirmation
  - name: Daily energy should then cover every hour at EcoMin
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { ScheduleDetail/@ID: 710301, MaxDailyEnergy: 4319.9 }
    expect: { warning: offer.daily-energy-self-schedule }
  - name: With 4,320 MWh it does
    send: ../envelopes/SubmitScheduleDetail.xml
    set: { ScheduleDetail/@ID: 710301, MaxDailyEnergy: 4320 }
    expect: confirmation

  - name: The unit's defaults are submitted
    send: ../envelopes/SubmitUnit.xml
    expect: confirmation
  - name: They read back beside what the registry says
    send: ../envelopes/GetUnit.xml
    expect:
      values:
        DefaultStatus: Economic
        RampRateDefault: 15
        RampRateCap: 20
        NodeID: 9041
        FuelIndex: [PipelineGas, Distillate]
  - name: One hour is derated
    send: ../envelopes/SubmitUnitHourly.xml
    expect: confirmation
  - name: The hour reads back
    send: ../envelopes/GetUnitHourly.xml
    expect: { values: { EcoMax: 495, ResourceStatus: Economic } }
  - name: An hour without an override is nil
    send: ../envelopes/GetUnitHourly.xml
    set: { Hour: '{{D+1 18:00}}' }
    expect: { values: { EcoMax: nil } }
  - name: One hour's start-up times are overridden
    send: ../envelopes/SubmitScheduleTimesHourly.xml
    expect: confirmation
  - name: They read back
    send: ../envelopes/GetScheduleTimesHourly.xml
    expect: { values: { HourlyValues/@time: '{{D+1 17:00}}', HotStartupTime: 2 } }
  - name: A self-schedule shorter than the minimum run gets a warning
    send: ../envelopes/SubmitUnitHourly.xml
    set: { ResourceStatus: MustRun }
    expect: { warning: offer.must-run-too-short }
  - name: So does an outage shorter than the minimum down time
    send: ../envelopes/SubmitUnitHourly.xml
    set: { ResourceStatus: Unavailable }
    expect: { warning: offer.outage-too-short }
  - name: Two more hours make the outage long enough
    send: ../envelopes/SubmitUnitHourly.xml
    repeat: { HourlyValues: 2 }
    set:
      ResourceStatus: Unavailable
      HourlyValues[1]/@time: '{{D+1 18:00}}'
      HourlyValues[2]/@time: '{{D+1 19:00}}'
    expect: confirmation

  - name: A ramp rate can vary with output
    send: ../envelopes/SubmitUnitRampRate.xml
    expect: confirmation
  - name: The curve reads back
    send: ../envelopes/GetUnitRampRate.xml
    expect: { values: { RampRatePoint/@rate: [9, 18], RampRatePoint/@MW: [250, 540] } }
  - name: An hour takes a fixed rate or a curve
    send: ../envelopes/SubmitUnitRampRateHourly.xml
    expect: confirmation
  - name: Both hours read back
    send: ../envelopes/GetUnitRampRateHourly.xml
    expect: { values: { FixedRampRate: 12, RampRateCurve/@rate: [8, 14] } }
  - name: Each segment ends at its own MW
    send: ../envelopes/SubmitUnitRampRate.xml
    set: { RampRatePoint/@MW: 250 }
    expect: { fault: offer.ramp-segment }
  - name: A rate can equal the audited one
    send: ../envelopes/SubmitUnitRampRate.xml
    set: { 'RampRatePoint[2]/@rate': 20 }
    expect: confirmation
  - name: A faster one gets a warning
    send: ../envelopes/SubmitUnitRampRate.xml
    set: { 'RampRatePoint[2]/@rate': 20.1 }
    expect: { warning: offer.ramp-above-cap }
