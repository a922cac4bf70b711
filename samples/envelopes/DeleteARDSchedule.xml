<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <DeleteARDSchedule xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <SchedID>715102</SchedID>
    </DeleteARDSchedule>
  </soap:Body>
</soap:Envelope>
