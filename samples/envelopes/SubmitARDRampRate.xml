<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitARDRampRate xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ARDRampRate day="2026-06-16" ID="7151">
        <RampRateCurve>
          <RampRatePoint rate="10" MW="100"/>
          <RampRatePoint rate="20" MW="250"/>
        </RampRateCurve>
      </ARDRampRate>
    </SubmitARDRampRate>
  </soap:Body>
</soap:Envelope>
