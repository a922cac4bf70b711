<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitUnitRampRateHourly xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <UnitRampRateHourly day="2026-06-16" ID="7101">
        <HourlyProfile>
          <HourlyValues time="2026-06-16T17:00:00-04:00">
            <FixedRampRate>12</FixedRampRate>
          </HourlyValues>
          <HourlyValues time="2026-06-16T18:00:00-04:00">
            <RampRateCurve rate="8" MW="250"/>
            <RampRateCurve rate="14" MW="540"/>
          </HourlyValues>
        </HourlyProfile>
      </UnitRampRateHourly>
    </SubmitUnitRampRateHourly>
  </soap:Body>
</soap:Envelope>
