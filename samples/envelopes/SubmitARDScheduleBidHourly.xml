<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitARDScheduleBidHourly xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ARDScheduleBidHourly day="2026-06-16" ID="715101">
        <HourlyProfile>
          <HourlyValues time="2026-06-16T17:00:00-04:00">
            <PriceCurve>
              <PricePoint price="18.00" MW="120"/>
            </PriceCurve>
            <UseOfferSlope>false</UseOfferSlope>
          </HourlyValues>
        </HourlyProfile>
      </ARDScheduleBidHourly>
    </SubmitARDScheduleBidHourly>
  </soap:Body>
</soap:Envelope>
