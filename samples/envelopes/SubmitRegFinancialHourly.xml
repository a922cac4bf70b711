<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitRegFinancialHourly xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <RegFinancialHourly day="2026-06-16" ID="7101">
        <HourlyProfile>
          <HourlyValues time="2026-06-16T17:00:00-04:00">
            <RegCapOther>21.00</RegCapOther>
            <RegITOCap>3.50</RegITOCap>
            <RegServicePrice>0.40</RegServicePrice>
          </HourlyValues>
        </HourlyProfile>
      </RegFinancialHourly>
    </SubmitRegFinancialHourly>
  </soap:Body>
</soap:Envelope>
