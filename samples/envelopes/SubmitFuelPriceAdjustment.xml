<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitFuelPriceAdjustment xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <FuelPriceAdjustment day="2026-06-16" ID="7101">
        <FuelIndex>PipelineGas</FuelIndex>
        <StartHour>2026-06-16T10:00:00-04:00</StartHour>
        <EndHour>2026-06-16T23:00:00-04:00</EndHour>
        <RequestedPrice>5.25</RequestedPrice>
        <Attachments>
          <Attachment>
            <FileName>quote.txt</FileName>
            <FileData>TmV4dC1kYXkgZ2FzIG9mZmVyZWQgYXQgJDUuMjUvTU1CdHUuCg==</FileData>
          </Attachment>
        </Attachments>
      </FuelPriceAdjustment>
    </SubmitFuelPriceAdjustment>
  </soap:Body>
</soap:Envelope>
