<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitUnitHourly xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <UnitHourly day="2026-06-16" ID="7101">
        <HourlyProfile>
          <HourlyValues time="2026-06-16T17:00:00-04:00">
            <EmerMin>150</EmerMin>
            <EcoMax>495</EcoMax>
            <EcoMin>180</EcoMin>
            <RTHighOperLimit>540</RTHighOperLimit>
            <ResourceStatus>Economic</ResourceStatus>
          </HourlyValues>
        </HourlyProfile>
      </UnitHourly>
    </SubmitUnitHourly>
  </soap:Body>
</soap:Envelope>
