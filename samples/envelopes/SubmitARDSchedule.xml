<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitARDSchedule xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ARDSchedule>
        <ARDID>7151</ARDID>
        <SchedLongName>Weekend pumping</SchedLongName>
        <SchedShortName>WEEKEND</SchedShortName>
        <SchedTypeID>2</SchedTypeID>
      </ARDSchedule>
    </SubmitARDSchedule>
  </soap:Body>
</soap:Envelope>
