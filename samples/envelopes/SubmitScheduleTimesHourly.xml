<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitScheduleTimesHourly xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ScheduleTimesHourly day="2026-06-16" ID="710101">
        <HourlyProfile>
          <HourlyValues time="2026-06-16T17:00:00-04:00">
            <HotStartupTime>2</HotStartupTime>
            <InterStartupTime>2.5</InterStartupTime>
            <ColdStartupTime>4</ColdStartupTime>
            <HotNotifyTime>0.5</HotNotifyTime>
            <InterNotifyTime>1</InterNotifyTime>
            <ColdNotifyTime>2</ColdNotifyTime>
          </HourlyValues>
        </HourlyProfile>
      </ScheduleTimesHourly>
    </SubmitScheduleTimesHourly>
  </soap:Body>
</soap:Envelope>
