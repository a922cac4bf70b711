<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitUnitRampRate xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <UnitRampRate day="2026-06-16" ID="7101">
        <RampRateCurve>
          <RampRatePoint rate="9" MW="250"/>
          <RampRatePoint rate="18" MW="540"/>
        </RampRateCurve>
      </UnitRampRate>
    </SubmitUnitRampRate>
  </soap:Body>
</soap:Envelope>
