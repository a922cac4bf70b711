<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitFuelPriceAdjustmentAttachment xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <FuelPriceAdjustment FPAID="7101000001">
        <Attachments>
          <Attachment>
            <FileName>invoice.txt</FileName>
            <FileData>NDAsMDAwIE1NQnR1IGF0ICQ1LjI1Lgo=</FileData>
          </Attachment>
        </Attachments>
      </FuelPriceAdjustment>
    </SubmitFuelPriceAdjustmentAttachment>
  </soap:Body>
</soap:Envelope>
