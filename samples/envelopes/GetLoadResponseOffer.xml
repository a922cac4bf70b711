<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetLoadResponseOffer xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <Name>Cold Storage Group</Name>
    </GetLoadResponseOffer>
  </soap:Body>
</soap:Envelope>
