# A market with credit limits on increment and decrement bids.
participants:
  - { id: 1, name: Larkspur Energy, virtualCredit: { allocation: 10000, owed: 2000 } }
  - { id: 2, name: Tidewrack Power, virtualCredit: { allocation: 10000, suspended: true } }

users:
  - { name: trader, roles: { Larkspur Energy: [demand:write] } }
  - { name: rival, roles: { Tidewrack Power: [demand:write] } }

nodes:
  - { id: 4004, name: .Z.CONNECTICUT, type: Zone }

virtualRates:
  bands: [{ band: J, nodes: [4004] }]
  tables: [{ from: 2026-01-01, supply: { 15: 40 } }]
