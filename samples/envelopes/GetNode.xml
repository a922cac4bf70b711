<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetNode xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages"/>
  </soap:Body>
</soap:Envelope>
