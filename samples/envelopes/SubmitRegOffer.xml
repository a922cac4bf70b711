<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitRegOffer xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <RegOffer day="2026-06-16" ID="7101">
        <ARR>10</ARR>
        <Available>true</Available>
        <RegCapOther>14.00</RegCapOther>
        <RegITOCap>3.50</RegITOCap>
        <RegServicePrice>0.25</RegServicePrice>
        <RegHighLimit>440</RegHighLimit>
        <RegLowLimit>320</RegLowLimit>
      </RegOffer>
    </SubmitRegOffer>
  </soap:Body>
</soap:Envelope>
