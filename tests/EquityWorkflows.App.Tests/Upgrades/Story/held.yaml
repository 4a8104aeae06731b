# A plan that holds back its dividends. It is joined at the end of story.yaml, whose distribution reaches it.
version: 1
plan: held
steps:
  - on: 2022-05-09
    create-plan:
      plan-file: |
        version: 1
        name: 示例股份代管分红计划
        board: main
        life-months: 48
        instruments: {type1: {after-registration: {dividends: ignored}}}
        grants:
          first:
            instrument: type1
            shares: 2000
            price: 8
            schedules: [{gate: none, tranches: [{share: 50%, opens: 12, year: 2022}, {share: 50%, opens: 24, year: 2023}]}]
  - {on: 2022-05-09, set-roster: {part: first, people: [{id: cy2, name: 陈逸, shares: 2000}]}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-06-06, propose-grant: {part: first, pay-by: 2022-06-13}}
  - {on: 2022-06-06, record-full-payment: {grant: first}}
  - {on: 2022-06-13, record-registration: {grant: first, shares: 2000}}
  - {on: 2022-06-13, record-announcement: {grant: first}}
  - {on: 2023-04-20, propose-adjustment: {ex-date: 2023-04-20}}
  - {on: 2023-06-14, propose-tranche: {grant: first, tranche: 1}}
  - {on: 2023-06-14, record-release: {grant: first, tranche: 1}}
  - {on: 2023-06-20, record-dividend-payout: {grant: first}}
  - {on: 2023-06-20, merge-people: {person: cy, duplicate: cy2}}
