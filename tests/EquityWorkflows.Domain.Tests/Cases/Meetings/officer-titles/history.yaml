version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-30, record-shareholder-approval: }
