<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitARDScheduleSelection xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ARDScheduleSelection day="2026-06-16">
        <ARDSchedule ID="715101">
          <Available>true</Available>
        </ARDSchedule>
      </ARDScheduleSelection>
    </SubmitARDScheduleSelection>
  </soap:Body>
</soap:Envelope>
