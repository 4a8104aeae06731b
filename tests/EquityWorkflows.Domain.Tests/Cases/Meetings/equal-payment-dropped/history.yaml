version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-grant: {part: first, pay-by: 2022-06-10}}
  - {on: 2022-06-08, record-full-payment: {grant: first, except: [B]}}
  - {on: 2022-06-08, record-payments: {grant: first, payments: [{person: B, amount: 50000}]}}
  - {on: 2022-06-08, record-payments: {grant: first, payments: [{person: B, amount: 50000}]}}
  - {on: 2022-06-13, record-registration: {grant: first, shares: 25000}}
