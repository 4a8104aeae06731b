version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-grant: {part: first}}
  - {on: 2022-06-13, record-announcement: {grant: first}}
  - {on: 2022-06-13, record-valuation: {grant: first, unit-values: [12]}}
  - {on: 2022-06-28, record-corporate-action: {ex-date: 2022-06-28, bonus: 0.4}}
  - {on: 2023-04-20, terminate-plan: {resolution: {reference: 股东大会}}}
  - {on: 2023-04-20, propose-adjustment: {ex-date: 2022-06-28}}
