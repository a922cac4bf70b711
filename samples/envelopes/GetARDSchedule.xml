<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetARDSchedule xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ID>7151</ID>
    </GetARDSchedule>
  </soap:Body>
</soap:Envelope>
