<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetDemandBid xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <QueryFilters>
        <BidType>All</BidType>
        <Day>2026-06-16</Day>
      </QueryFilters>
    </GetDemandBid>
  </soap:Body>
</soap:Envelope>
