version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-grant: {part: first, pay-by: 2022-06-10}}
  - {on: 2022-06-08, record-full-payment: {grant: first}}
  - {on: 2022-06-13, record-registration: {grant: first, shares: 900000}}
  - {on: 2022-06-13, record-announcement: {grant: first}}
  - {on: 2022-06-13, record-valuation: {grant: first, unit-values: [12]}}
  - {on: 2022-06-28, record-corporate-action: {ex-date: 2022-06-28, bonus: 1}}
  - {on: 2022-06-28, propose-adjustment: {ex-date: 2022-06-28}}
  - {on: 2022-06-28, record-share-capital: {shares: 2180万}}
  - {on: 2023-03-01, create-plan: {plan: q, plan-file: plan2.yaml}}
  - {on: 2023-03-01, set-roster: {plan: q, part: first, people: [{id: P0, name: 员工0, shares: 120000}]}}
  - {on: 2023-03-20, record-shareholder-approval: {plan: q}}
