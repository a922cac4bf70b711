<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitFuelPriceAdjustmentWithdrawal xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <FuelPriceAdjustmentWithdrawal FPAID="7101000001"/>
    </SubmitFuelPriceAdjustmentWithdrawal>
  </soap:Body>
</soap:Envelope>
