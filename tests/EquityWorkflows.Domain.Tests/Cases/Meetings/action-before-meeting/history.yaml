version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-20, record-corporate-action: {ex-date: 2022-05-20, dividend: 0.5, bonus: 0.4}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-adjustment: {ex-date: 2022-05-20}}
  - {on: 2022-06-06, record-draft: {board-on: 2022-05-09, meeting-on: 2022-05-30}}
  - {on: 2022-06-06, propose-grant: {part: first, pay-by: 2022-06-10}}
