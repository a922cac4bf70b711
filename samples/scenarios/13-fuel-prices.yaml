# The sample asks $5.25 for gas at ALDER CC, from 10:00 to 23:00 on 2026-06-16.
name: Fuel price adjustments and their attachments
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: An adjustment is requested, with a quote attached
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    expect: confirmation
  - name: It is approved at the requested price
    send: ../envelopes/GetFuelPriceAdjustmentUnit.xml
    expect:
      values:
        FuelPriceAdjustment/@FPAID: 7101000001
        Status: Approved
        EffectivePrice: 5.25
        SubmittedBy: trader
        FileName: quote.txt
  - name: It holds in each of its fourteen hours
    send: ../envelopes/GetFuelPriceAdjustmentUnitHourly.xml
    expect:
      values:
        HourlyValues[1]/@time: '{{D+1 10:00}}'
        HourlyValues[14]/@time: '{{D+1 23:00}}'
        HourlyValues[14]/EffectivePrice: 5.25
  - name: A second file is attached
    send: ../envelopes/SubmitFuelPriceAdjustmentAttachment.xml
    expect: confirmation
  - name: Both are listed
    send: ../envelopes/GetFuelPriceAdjustmentAttachment.xml
    expect: { values: { FileName: [quote.txt, invoice.txt] } }
  - name: The first is downloaded, by MTOM
    send: ../envelopes/GetFuelPriceAdjustmentAttachmentData.xml
    expect: { values: { FileData: TmV4dC1kYXkgZ2FzIG9mZmVyZWQgYXQgJDUuMjUvTU1CdHUuCg== } }
  - name: It is deleted
    send: ../envelopes/DeleteFuelPriceAdjustmentAttachment.xml
    expect: confirmation
  - name: It can no longer be downloaded
    send: ../envelopes/GetFuelPriceAdjustmentAttachmentData.xml
    expect: { fault: offer.attachment-unknown }
  - name: A workbook with macros is not a safe type
    send: ../envelopes/SubmitFuelPriceAdjustmentAttachment.xml
    set: { FileName: invoice.xlsm }
    expect: { fault: offer.attachment-name }
  - name: Text cannot pass as a PDF
    send: ../envelopes/SubmitFuelPriceAdjustmentAttachment.xml
    set: { FileName: invoice.pdf }
    expect: { fault: offer.attachment-content }
  # YWFh is 3 bytes, and 3 x 3,495,254 = 10,485,762, which is 10 MiB and 2 bytes.
  - name: A file is at most 10 MiB
    send: ../envelopes/SubmitFuelPriceAdjustmentAttachment.xml
    set: { FileData: '{{3495254 x YWFh}}' }
    expect: { fault: limit.attachment-size }

  # Gas: 110% of $3.50 is $3.85, which is lower than $3.50 + $2.50.
  - name: A price only 10% above the index is refused
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    set: { RequestedPrice: 3.85 }
    expect: { fault: mitigation.fuel-price }
  - name: A cent more is enough
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    set: { RequestedPrice: 3.86 }
    expect: confirmation
  - name: The price is less than $1,000
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    set: { RequestedPrice: 1000 }
    expect: { fault: offer.fuel-price-limit }
  - name: The fuel is one that the unit burns
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    set: { FuelIndex: WoodChips }
    expect: { fault: offer.fuel-price-fuel }
  - name: The end is after the start
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    set: { EndHour: '{{D+1 10:00}}' }
    expect: { fault: date.end-not-after-start }
  - name: TANN JET is locked out by the Market Monitor
    as: agent
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    set:
      '@party': Millrace Cooperative
      FuelPriceAdjustment/@ID: 7505
      FuelIndex: Distillate
      RequestedPrice: 25
    expect: { fault: offer.fuel-price-locked-out }
  - name: The day after tomorrow is too far ahead
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    set:
      { FuelPriceAdjustment/@day: '{{D+2}}', StartHour: '{{D+2 10:00}}', EndHour: '{{D+2 23:00}}' }
    expect: { fault: deadline.fuel-price-day }

  - name: An adjustment from 10:00 can be requested at 09:30
    clock: 2026-06-16T09:30:00-04:00
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    expect: confirmation
  - name: A millisecond later it cannot
    clock: 2026-06-16T09:30:00.001-04:00
    send: ../envelopes/SubmitFuelPriceAdjustment.xml
    expect: { fault: deadline.fuel-price-lead }
  - name: The first adjustment is withdrawn 30 minutes before its last hour
    clock: 2026-06-16T22:30:00-04:00
    send: ../envelopes/SubmitFuelPriceAdjustmentWithdrawal.xml
    expect: confirmation
  - name: A millisecond later, it is too late for the second
    clock: 2026-06-16T22:30:00.001-04:00
    send: ../envelopes/SubmitFuelPriceAdjustmentWithdrawal.xml
    set: { FuelPriceAdjustmentWithdrawal/@FPAID: 7101000002 }
    expect: { fault: deadline.fuel-price-withdrawal }
  - name: Only the first shows as withdrawn
    send: ../envelopes/GetFuelPriceAdjustmentUnit.xml
    expect:
      values:
        Status: [Withdrawn, Approved, Approved]
        WithdrawnHour: ['{{D 23:00}}', nil, nil]
