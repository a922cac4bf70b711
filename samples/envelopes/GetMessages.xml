<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetMessages xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <QueryFilters>
        <Day>2026-06-16</Day>
        <MessageType>Both</MessageType>
      </QueryFilters>
    </GetMessages>
  </soap:Body>
</soap:Envelope>
