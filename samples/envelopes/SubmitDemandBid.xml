<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitDemandBid xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <DemandBid bidType="Fixed" day="2026-06-16" ID="4004">
        <HourlyProfile>
          <HourlyBid time="2026-06-16T17:00:00-04:00">
            <FixedMW>120.5</FixedMW>
          </HourlyBid>
        </HourlyProfile>
      </DemandBid>
    </SubmitDemandBid>
  </soap:Body>
</soap:Envelope>
