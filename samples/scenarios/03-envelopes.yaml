name: A request is one schema-valid message in a SOAP 1.1 envelope
as: trader
steps:
  - name: It is the morning before the day that the samples are for
    clock: 2026-06-15T08:30:00-04:00
  - name: Every tag is closed
    send: <GetNode>
    expect: { fault: soap.malformed }
  - name: There is no document type declaration
    send: <!DOCTYPE GetNode><GetNode/>
    expect: { fault: soap.doctype }
  - name: SOAP 1.2 is not spoken
    send: <Envelope xmlns="http://www.w3.org/2003/05/soap-envelope"><Body/></Envelope>
    expect: { fault: soap.version }
  - name: The body holds one message
    send: <GetNode/><GetBidTypes/>
    expect: { fault: soap.envelope }
  - name: A mandatory header is refused, since the service knows none
    send: |
      <s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">
        <s:Header><Trace xmlns="urn:example" s:mustUnderstand="1"/></s:Header>
        <s:Body><GetNode xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages"/></s:Body>
      </s:Envelope>
    expect: { fault: soap.must-understand }
  - name: An optional header is ignored
    send: |
      <s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/">
        <s:Header><Trace xmlns="urn:example" s:mustUnderstand="0"/></s:Header>
        <s:Body><GetNode xmlns="http://www.markets.iso-ne.com/MUI/eMkt/Messages"/></s:Body>
      </s:Envelope>
    expect: values
  - name: A misspelt operation gets a suggestion
    send: <GetNodes/>
    expect: { fault: soap.operation, says: GetNode" }
  - name: A body that is called compressed must be
    send: ../envelopes/GetNode.xml
    headers: { Content-Encoding: gzip }
    expect: { fault: soap.encoding }
  - name: A body that is called multipart must have parts
    send: ../envelopes/GetNode.xml
    headers: { Content-Type: multipart/related; boundary=edge }
    expect: { fault: soap.multipart }
  - name: Elements nest at most 32 deep
    send: <GetNode>{{40 x <a>}}{{40 x </a>}}</GetNode>
    expect: { fault: limit.size }

  - name: A required element is present
    send: ../envelopes/GetDemandBid.xml
    remove: BidType
    expect: { fault: schema.structure, says: BidType }
  - name: MW have one decimal place
    send: ../envelopes/SubmitDemandBid.xml
    set: { FixedMW: 120.55 }
    expect: { fault: schema.value, says: '120.55' }
  - name: Only a nillable element is nil
    send: ../envelopes/SubmitDemandBid.xml
    set: { FixedMW: nil }
    expect: { fault: nil.not-nillable }
  - name: A whole number is below 2 to the power of 53
    send: ../envelopes/GetUnit.xml
    set: { ID: 9007199254740992 }
    expect: { fault: limit.integer }
  - name: Every error is listed, not only the first
    send: ../envelopes/SubmitDemandBid.xml
    set: { DemandBid/@ID: 4000, FixedMW: 0 }
    expect: { fault: [offer.load-zone-only, offer.demand-mw-zero] }
  # 5 bids of 50 points at 0 MW make 250 errors, and the 4 repeats of the hour 4 more.
  - name: After 200 errors, the rest are counted
    send: |
      <SubmitDemandBid>
        <DemandBid bidType="Decrement" day="2026-06-16" ID="4000">
          <HourlyProfile>
            <HourlyBid time="2026-06-16T17:00:00-04:00"><PricePoint price="30" MW="0"/></HourlyBid>
          </HourlyProfile>
        </DemandBid>
      </SubmitDemandBid>
    repeat: { PricePoint: 50, DemandBid: 5 }
    expect: { fault: [offer.demand-mw-zero, date.hour-twice, limit.findings], says: 54 more }

  - name: A dry run is confirmed
    send: ../envelopes/SubmitDemandBid.xml
    headers: { Bidgate-Dry-Run: true }
    expect: confirmation
  - name: A dry-run header that is neither true nor false is refused
    send: ../envelopes/SubmitDemandBid.xml
    headers: { Bidgate-Dry-Run: perhaps }
    expect: { fault: soap.http-header }
  - name: Nothing so far was stored
    send: ../envelopes/GetDemandBid.xml
    expect: { values: { FixedMW: [] } }
  - name: A bid is sent under an idempotency key
    clock: 2026-06-15T09:59:00-04:00
    send: ../envelopes/SubmitDemandBid.xml
    headers: { Idempotency-Key: morning-bid }
    expect: confirmation
  - name: Another bid cannot take that key
    send: ../envelopes/SubmitDemandBid.xml
    headers: { Idempotency-Key: morning-bid }
    set: { FixedMW: 75 }
    expect: { fault: soap.idempotency-key }
  - name: A resend gets the first answer, even after the close
    clock: 2026-06-15T10:01:00-04:00
    send: ../envelopes/SubmitDemandBid.xml
    headers: { Idempotency-Key: morning-bid }
    expect: confirmation
