<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitSchedule xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <Schedule>
        <SchedLongName>Running on distillate</SchedLongName>
        <SchedShortName>OIL</SchedShortName>
        <SchedTypeID>2</SchedTypeID>
        <UnitID>7101</UnitID>
      </Schedule>
    </SubmitSchedule>
  </soap:Body>
</soap:Envelope>
