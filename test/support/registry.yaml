# The market that the tests trade in. Its figures are round, so thresholds can be worked by hand.

nodes:
  - id: 4000
    name: .H.INTERNAL_HUB
    type: Hub
    definitions:
      - { from: 2027-01-01, buses: [{ node: 61, factor: 0.4 }, { node: 62, factor: 0.6 }] }
      - { from: 2027-05-15, buses: [{ node: 61, factor: 1 }] }
  - { id: 4001, name: .Z.MAINE, type: Zone }
  - { id: 4003, name: .Z.VERMONT, type: Zone }
  - { id: 61, name: UN.QUARRY 115, type: Bus, zone: 4001 }
  - { id: 62, name: UN.FERRY 115, type: Bus, zone: 4003 }

fuelIndices:
  - name: Gas
    gas: true
    prices: [{ from: 2027-01-01, price: 5 }, { from: 2027-05-12, price: 10 }]
  - { name: Oil, prices: [{ from: 2027-01-01, price: 40 }] }

demandResponseThresholdPrices: { 2027-05: 20, 2027-06: 25 }

participants:
  - id: 1
    name: Acme
    subAccounts: [{ name: Homes }, { name: 'R&D <Süd>' }, { name: Closed, terminated: 2027-05-13 }]
  - { id: 2, name: Brio }

users:
  - name: trader
    roles: { Acme: [ard:write, demand:write, generation:write, regulation:write] }
  - name: viewer
    roles: { Acme: [ard:read, demand:read, generation:read, regulation:read] }
  - name: retailer
    roles: { Acme: [demand:write] }
  - name: rival
    roles: { Brio: [ard:write, demand:write, generation:write, regulation:write] }
  - name: agent
    roles: { Acme: [demand:write, generation:write], Brio: [demand:read, generation:write] }
  - { name: operator, operator: true }

# prettier-ignore
units:
  - id: 11
    name: DUAL
    longName: Quarry Steam
    participant: Acme
    node: 61
    fuels: [Gas, Oil]
    capacitySupplyObligation: 250
    rampRateCap: 12
    regulation: { arrCap: 6, derateFactor: 0.9 }
    reference:
      physical:
        { hotNotifyTime: 1, interNotifyTime: 2, coldNotifyTime: 3, hotStartupTime: 2, interStartupTime: 4, coldStartupTime: 6,
          hotToInterTime: 10, hotToColdTime: 30, minRunTime: 6, minDownTime: 3,
          emerMin: 60, ecoMin: 80, ecoMax: 300, rtHighOperLimit: 320, maxDailyEnergy: 6000, maxDailyStarts: 2 }
      costs:
        Gas: { hotStartup: 2000, interStartup: 3000, coldStartup: 5000, noLoad: 200, energy: [{ mw: 100, price: 30 }, { mw: 300, price: 50 }] }
        Oil: { hotStartup: 4000, interStartup: 6000, coldStartup: 10000, noLoad: 600, energy: [{ mw: 300, price: 150 }] }
  - id: 12
    name: JET
    participant: Acme
    node: 62
    fuels: [Oil]
    claim10: { cap: 15 }
    claim30: { cap: 25 }
    reference:
      costs:
        Oil: { hotStartup: 300, interStartup: 300, coldStartup: 300, noLoad: 40, energy: [{ mw: 25, price: 5 }] }
  - { id: 13, name: CELL, participant: Acme, node: 62, fuels: [], storage: true }
  - { id: 14, name: WIND, participant: Acme, node: 61, fuels: [] }
  - { id: 21, name: THEIRS, participant: Brio, node: 62, fuels: [Oil], fuelPriceAdjustmentsLockedOut: true }

# prettier-ignore
ards:
  - { id: 31, name: PUMP, type: Pump, participant: Acme, node: 61, rampRateCap: 30, claim10: { cap: 40 }, claim30: { cap: 60 } }
  - { id: 32, name: KILN, participant: Acme, node: 62, dispatchable: false }

# prettier-ignore
atrrs:
  - { id: 41, name: WHEEL, participant: Acme, node: 62, rllFloor: -10, rhlCeil: 10, regulation: { arrCap: 20 } }

loadResponseAssets:
  - id: 51
    name: Chillers
    participant: Acme
    node: 4001
    maximumInterruptibleCapacity: [{ from: 2027-01-01, mw: 8 }, { from: 2027-06-01, mw: 3 }]
