<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <DeleteLoadResponseOffer xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <Name>Cold Storage Group</Name>
      <StartDay>2026-07-03</StartDay>
      <StopDay>2026-07-05</StopDay>
    </DeleteLoadResponseOffer>
  </soap:Body>
</soap:Envelope>
