<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitARDScheduleBid xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ARDScheduleBid day="2026-06-16" ID="715101">
        <PriceCurve>
          <PricePoint price="24.00" MW="120"/>
          <PricePoint price="19.50" MW="250"/>
        </PriceCurve>
        <UseOfferSlope>false</UseOfferSlope>
      </ARDScheduleBid>
    </SubmitARDScheduleBid>
  </soap:Body>
</soap:Envelope>
