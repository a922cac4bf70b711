<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitARDHourly xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ARDHourly day="2026-06-16" ID="7151">
        <HourlyProfile>
          <HourlyValues time="2026-06-16T17:00:00-04:00">
            <Claim10>120</Claim10>
            <Claim30>120</Claim30>
            <MaxConsumption>120</MaxConsumption>
            <MinConsumption>60</MinConsumption>
            <ResourceStatus>Economic</ResourceStatus>
          </HourlyValues>
        </HourlyProfile>
      </ARDHourly>
    </SubmitARDHourly>
  </soap:Body>
</soap:Envelope>
