<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitRegPhysicalHourly xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <RegPhysicalHourly day="2026-06-16" ID="7101">
        <HourlyProfile>
          <HourlyValues time="2026-06-16T17:00:00-04:00">
            <Available>true</Available>
            <ARR>8</ARR>
            <RegHighLimit>420</RegHighLimit>
            <RegLowLimit>340</RegLowLimit>
          </HourlyValues>
        </HourlyProfile>
      </RegPhysicalHourly>
    </SubmitRegPhysicalHourly>
  </soap:Body>
</soap:Envelope>
