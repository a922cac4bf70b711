<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <soap:Body>
    <SubmitUnit xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <Unit day="2026-06-16" ID="7101">
        <Claim10 xsi:nil="true"/>
        <Claim30 xsi:nil="true"/>
        <DefaultStatus>Economic</DefaultStatus>
        <RampRateDefault>15</RampRateDefault>
      </Unit>
    </SubmitUnit>
  </soap:Body>
</soap:Envelope>
