<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <DeleteFuelPriceAdjustmentAttachment xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <FPAID>7101000001</FPAID>
      <AttachmentID>1</AttachmentID>
    </DeleteFuelPriceAdjustmentAttachment>
  </soap:Body>
</soap:Envelope>
