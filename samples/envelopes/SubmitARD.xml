<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitARD xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ARD day="2026-06-16" ID="7151">
        <Claim10>200</Claim10>
        <Claim30>200</Claim30>
        <DefaultStatus>Economic</DefaultStatus>
        <RampRateDefault>20</RampRateDefault>
      </ARD>
    </SubmitARD>
  </soap:Body>
</soap:Envelope>
