version: 1
name: 示例股份 2022 年激励计划
board: main
share-capital: 2亿
life-months: 60
board-may-cancel-tranches: true
grant-window: {after-conditions: true, officer-sale-months: 6}
grants:
  stock:
    instrument: type1
    shares: 10万
    price: {value: 8, clause: 第八章一}
    price-basis: {one-day: 16, average: 15, average-days: 20}
    schedules:
      - tranches:
          - {share: 40%, opens: 12, year: 2022}
          - {share: 30%, opens: 24, year: 2023}
          - {share: 30%, opens: 36, year: 2024}
    valuation: {close: 16, grant-on: 2022-06-06}
  options:
    instrument: option
    shares: 2万
    price: 16
    schedules:
      - tranches:
          - {share: 50%, opens: 12, year: 2022}
          - {share: 50%, opens: 24, year: 2023}
reserve:
  shares: 1万
  schedules:
    - tranches: [{share: 50%, opens: 12, year: 2023}, {share: 50%, opens: 24, year: 2024}]
gates:
  company:
    any-of:
      - {metric: revenue, growth-on: 2021, peers: [甲公司], at-least: peer-average}
      - all-of:
          - {metric: revenue, growth-on: 2021, at-least: 10%}
          - {metric: net-profit, at-least: 1亿}
ratings:
  unit:
    bands: [{at-least: 100%, ratio: 100%}, {at-least: 80%, ratio: itself}]
  person:
    grades: {A: 100%, B: 80%, C: 0%}
  appeals: {tell-days: 5, appeal-days: 5, review-days: 10}
leavers:
  resignation: forfeit-with-interest
  demotion: [continue, reduce]
