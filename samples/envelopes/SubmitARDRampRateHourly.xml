<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitARDRampRateHourly xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ARDRampRateHourly day="2026-06-16" ID="7151">
        <HourlyProfile>
          <HourlyValues time="2026-06-16T17:00:00-04:00">
            <FixedRampRate>15</FixedRampRate>
          </HourlyValues>
        </HourlyProfile>
      </ARDRampRateHourly>
    </SubmitARDRampRateHourly>
  </soap:Body>
</soap:Envelope>
