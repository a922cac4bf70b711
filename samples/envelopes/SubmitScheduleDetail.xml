<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <soap:Body>
    <SubmitScheduleDetail xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <ScheduleDetail day="2026-06-16" ID="710101">
        <ColdNotifyTime>2</ColdNotifyTime>
        <ColdStartupTime>4</ColdStartupTime>
        <CondenseAvailable>false</CondenseAvailable>
        <CondenseHourlyCost xsi:nil="true"/>
        <CondenseNotifyTime xsi:nil="true"/>
        <CondensePower xsi:nil="true"/>
        <CondenseStartupCost xsi:nil="true"/>
        <EcoMax>520</EcoMax>
        <EcoMin>180</EcoMin>
        <EmerMin>150</EmerMin>
        <HotNotifyTime>0.5</HotNotifyTime>
        <HotStartupTime>1.5</HotStartupTime>
        <HotToColdTime>48</HotToColdTime>
        <HotToInterTime>10</HotToInterTime>
        <InterNotifyTime>1</InterNotifyTime>
        <InterStartupTime>2.5</InterStartupTime>
        <MarketType>Both</MarketType>
        <MaxDailyEnergy xsi:nil="true"/>
        <MaxDailyStarts>2</MaxDailyStarts>
        <MinDownTime>3</MinDownTime>
        <MinRunTime>5</MinRunTime>
        <RTHighOperLimit>540</RTHighOperLimit>
      </ScheduleDetail>
    </SubmitScheduleDetail>
  </soap:Body>
</soap:Envelope>
