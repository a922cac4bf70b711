<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitLoadResponseOffer xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <LoadResponseOffer name="Cold Storage Group">
        <CurtailmentInitiationPrice>80.00</CurtailmentInitiationPrice>
        <MinimumInterruptionDuration>2</MinimumInterruptionDuration>
        <OfferMW>1.25</OfferMW>
        <OfferPrice>145.00</OfferPrice>
        <StartDay>2026-06-16</StartDay>
        <StopDay>2026-07-31</StopDay>
      </LoadResponseOffer>
    </SubmitLoadResponseOffer>
  </soap:Body>
</soap:Envelope>
