version: 1
plan: p
steps:
  - {on: 2023-09-01, record-share-capital: {shares: 1000万}}
  - {on: 2023-09-01, record-departures: {departures: [{person: B, reason: resignation, on: 2023-03-01}]}}
  - {on: 2023-09-01, record-departures: {departures: [{person: B, reason: resignation, on: 2023-03-02}]}}
