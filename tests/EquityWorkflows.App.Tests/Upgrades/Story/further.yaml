# A plan with peers, self-exercise, and shares that are taken late. It is joined at the end of story.yaml, whose distribution reaches it.
version: 1
plan: further
steps:
  - on: 2022-05-09
    create-plan:
      plan-file: |
        version: 1
        name: 示例股份自主行权计划
        board: main
        life-months: 48
        before-approval: {class-meetings: [A, H]}
        instruments: {option: {self-exercise: true, officers-keep: 60%, treasury-shares: 1000}}
        grants:
          first:
            instrument: option
            shares: 6000
            price: 16
            schedules: [{tranches: [{share: 1/2, opens: 12, year: 2022}, {share: 1/2, opens: 24, year: 2023}]}]
        gates:
          company:
            any-of:
              - sum-of: [{weight: 50%, metric: revenue, attainment-of: 10亿}, {weight: 50%, metric: net-profit, attainment-of: 1亿}]
                above: 100%
              - {metric: revenue, peers: [甲公司, 乙公司, 丙公司, 丁公司], at-least: peer-average × 80%}
              - milestone: 新产线投产
        leavers: {retirement: {treatment: forfeit, keeps-cleared-months: 1}}
  - {on: 2022-05-09, set-roster: {part: first, people: [{id: en, name: 恩泽, position: 财务总监, shares: 4000}, {id: fu, name: 傅远, shares: 2000}]}}
  - {on: 2022-05-30, record-shareholder-approval: {classes: [{class: A, votes-for: 9, votes-present: 10}, {class: H, votes-for: 7, votes-present: 10}]}}
  - {on: 2022-06-06, propose-grant: {part: first}}
  - {on: 2022-06-13, record-registration: {grant: first, shares: 6000}}
  - {on: 2022-06-13, record-announcement: {grant: first}}
  - {on: 2023-04-20, propose-adjustment: {ex-date: 2023-04-20}}
  - {on: 2023-04-20, change-peers: {year: 2022, drop: [丁公司], reason: 已退市, resolution: {reference: 第九次董事会}}}
  - {on: 2023-06-14, propose-tranche: {grant: first, tranche: 1}}
  - {on: 2023-06-20, record-departures: {departures: [{person: fu, reason: retirement, on: 2023-06-20}]}}
  - {on: 2023-06-26, record-exercises: {grant: first, exercises: [{person: fu, on: 2023-06-26, shares: 500}]}}
  - {on: 2023-09-04, record-term-review: {person: en, passed: true}}
