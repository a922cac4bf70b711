<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <DeleteSchedule xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <SchedID>710102</SchedID>
    </DeleteSchedule>
  </soap:Body>
</soap:Envelope>
