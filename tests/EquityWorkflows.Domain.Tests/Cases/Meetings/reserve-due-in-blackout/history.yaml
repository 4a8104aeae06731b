version: 1
plan: p
steps:
  - {on: 2022-04-01, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-04-01, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-04-20, record-shareholder-approval: }
  - {on: 2022-05-09, propose-grant: {part: first, pay-by: 2022-05-10}}
  - {on: 2022-05-10, record-full-payment: {grant: first}}
  - {on: 2022-05-16, record-registration: {grant: first, shares: 30000}}
  - {on: 2022-05-16, record-announcement: {grant: first}}
  - {on: 2023-01-05, record-reports: {reports: [{kind: annual, on: 2023-04-25}]}}
  - {on: 2023-01-05, set-roster: {part: reserve, people: [{id: D, name: 丁, shares: 5000}]}}
  - {on: 2023-04-20, propose-grant: {part: reserve, pay-by: 2023-04-28}}
  - {on: 2023-03-27, propose-grant: {part: reserve, pay-by: 2023-04-28}}
