<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetSchedule xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <UnitID>7101</UnitID>
    </GetSchedule>
  </soap:Body>
</soap:Envelope>
