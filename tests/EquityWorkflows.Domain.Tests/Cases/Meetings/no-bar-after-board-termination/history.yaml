version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-09, record-draft: {board-on: 2022-05-09, meeting-on: 2022-05-30}}
  - {on: 2022-05-10, record-draft-step: {step: announced}}
  - {on: 2022-05-10, record-draft-step: {step: list-posted}}
  - {on: 2022-05-20, terminate-plan: {resolution: {reference: 董事会}}}
  - {on: 2022-05-23, create-plan: {plan: q, plan-file: plan.yaml}}
  - {on: 2022-05-23, record-draft: {plan: q, board-on: 2022-05-23, meeting-on: 2022-06-15}}
