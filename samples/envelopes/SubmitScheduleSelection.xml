<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitScheduleSelection xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ScheduleSelection day="2026-06-16">
        <Schedule ID="710101">
          <Available>true</Available>
        </Schedule>
      </ScheduleSelection>
    </SubmitScheduleSelection>
  </soap:Body>
</soap:Envelope>
