version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-grant: {part: first}}
  - {on: 2022-06-13, record-announcement: {grant: first}}
  - {on: 2022-06-13, record-valuation: {grant: first, unit-values: [12]}}
  - {on: 2022-09-01, set-roster: {part: reserve, people: [{id: D, name: 丁, shares: 5000}]}}
  - {on: 2022-09-01, propose-grant: {part: reserve}}
  - {on: 2022-09-01, record-valuation: {grant: reserve, unit-values: [12]}}
  - {on: 2023-05-18, terminate-plan: {resolution: {reference: 股东大会}}}
