<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetScheduleType xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <Category>Generation</Category>
    </GetScheduleType>
  </soap:Body>
</soap:Envelope>
