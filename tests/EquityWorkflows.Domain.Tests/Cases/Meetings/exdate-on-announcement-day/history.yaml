version: 1
plan: p
steps:
  - {on: 2022-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2022-05-09, set-roster: {part: first, people: roster.csv}}
  - {on: 2022-05-09, record-draft: {board-on: 2022-05-09, meeting-on: 2022-05-30}}
  - {on: 2022-05-10, record-draft-step: {step: announced}}
  - {on: 2022-05-10, record-draft-step: {step: list-posted}}
  - {on: 2022-05-10, record-corporate-action: {ex-date: 2022-05-10, dividend: 0.5}}
  - {on: 2022-05-23, record-draft-step: {step: review-disclosed}}
  - {on: 2022-05-23, record-draft-step: {step: insiders-checked}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-adjustment: {ex-date: 2022-05-10}}
