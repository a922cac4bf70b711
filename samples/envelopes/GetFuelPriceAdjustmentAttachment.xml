<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <GetFuelPriceAdjustmentAttachment xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <QueryFilters>
        <FPAID>7101000001</FPAID>
      </QueryFilters>
    </GetFuelPriceAdjustmentAttachment>
  </soap:Body>
</soap:Envelope>
