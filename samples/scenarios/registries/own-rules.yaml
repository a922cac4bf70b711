# A market that sets some of its own figures.
rules:
  - { from: 2020-10-01, dayAheadClose: 10:30, locationBidLimitMW: 200 }
  - { from: 2026-06-17, energyOfferCap: 2000 }

participants:
  - { id: 1, name: Larkspur Energy, subAccounts: [{ name: Residential }] }

users:
  - { name: trader, roles: { Larkspur Energy: [demand:write] } }

nodes:
  - { id: 4004, name: .Z.CONNECTICUT, type: Zone }
