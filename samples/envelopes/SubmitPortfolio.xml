<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <SubmitPortfolio xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages">
      <Portfolio name="Fleet" type="Generation">
        <Resource resourceID="7101"/>
        <Resource name="BOBBIN 1"/>
      </Portfolio>
      <Portfolio name="Pumps" type="ARD">
        <Resource resourceID="7151"/>
      </Portfolio>
      <Portfolio name="Load" type="Pnode">
        <Resource resourceID="4004"/>
      </Portfolio>
    </SubmitPortfolio>
  </soap:Body>
</soap:Envelope>
