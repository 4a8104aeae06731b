# Between them, this file and the examples give every key. It is no lawful plan.
version: 1
clause: 全文
name: "示例：甲, 乙 #1 \"计划\""
board: 科创板
state-controlled: 是
share-capital: 2亿
par: {value: 0.10元, clause: 第一章, assumed: 草案未写}
cap: 15%
other-live-shares: 5,485,826
life-months: 96个月
windows-shifted: yes
board-may-cancel-tranches: true
eligibility: {excludes-major-holders: false, above-one-percent: ["0001", "0002"]}
before-approval: {class-meetings: [A, H], clause: 第二章}
blackouts: {regime: 2022, annual-days: 31, quarterly-days: 11, forecast-days: 12, trading-days-after-disclosure: 1, quarterly-from-booking: false}
grant-window: {days: 50, skips-blackouts: false, after-conditions: true, officer-sale-months: 6}
rounding: {tranches: nearest, released: nearest, price-decimals: 3, company-ratio-decimals: 1, company-ratio: down}
instruments:
  第一类限制性股票:
    source: treasury
    counted-from: grant
    blackout-bars-grant: false
    blackout-bars-release: officers
    service-months: 12
    no-sale-months: 6
    further-lock-months: 3
    officers-keep: 0.2
    adjustments: {adjusts-quantity: false, rights: none, dividends: ignored, uses-diluted-dividend: true, price-floor: 0}
    after-registration: {rights: subscribed, dividends: deducted-from-payment}
  option: {self-exercise: true, treasury-shares: 10万}
  type2: {service-months: 12}
grants:
  stock:
    instrument: type1
    shares: 30万
    price: 7.68
    price-basis: {one-day: 15, average: 15.35, average-days: 60, adviser-opinion: true, net-assets: 4}
    conditions: {gate: milestones, year: 2025}
    schedules:
      - {class: A, hired-by: 2024年10月31日, gate: sum, tranches: [{share: 1/2, opens: 12, closes: 30, year: 2026}, {share: 0.5, opens: 24, year: 2027, gate: either}]}
      - {class: B, gate: weighted, tranches: [{share: 50%, opens: 12, year: 2026}, {share: 50%, opens: 24, year: 2027, gate: none}]}
    valuation: {method: close-less-price-less-put, close: 15, volatility: 30%, rate: 1.5%, years: 0.5, class-shares: {A: 20万, B: 10万}}
  options:
    instrument: option
    shares: 10万
    price: 15.35
    schedules: {gate: milestones, tranches: [{share: 50%, opens: 12, year: 2026}, {share: 50%, opens: 24, year: 2027}]}
    valuation:
      close: 15
      volatility: [20%, 21%]
      rate: 1.5%
      dividend-yield: 1%
      first-month: whole
      unit-decimals: 2
      grant-on: 2026/4/28
      lock: {officers-only: true, officer-shares: 2万, years: 4, volatility: 25%, rate: 2.75%}
reserve:
  shares: 5万
  price: 7.68
  instruments: [type2, type1]
  life-months: 60
  conditions: {gate: milestones, year: 2026}
  schedules:
    - {granted-by: 2026-06-30, counted-from: first-grant, gate: either, tranches: {share: 100%, opens: 24, year: 2027}}
    - {granted-before-third-quarter-of: 2026, gate: none, tranches: {share: 100%, opens: 12, year: 2027}}
    - {gate: none, tranches: {share: 100%, opens: 18, year: 2028}}
gates:
  milestones:
    milestone: {2025: 临床试验获批, 2026: 完成三期临床, 2027: 上市申请获受理}
  sum:
    sum-of:
      - {weight: 60%, metric: 销量, attainment-of: 107万, capped-at: 120%, zero-below: 80%, clause: 第九章一}
      - weight: 20%
        higher-of:
          - {metric: net-profit, growth-on: [2024, 2025], compound: true, add-back-expense: true, expense-from: 2026, non-positive-base: absolute}
          - {metric: EOE, in-percent: true, market-condition: true}
        attainment-of: {2026年: 20%}
      - weight: 20%
        sum-of: [{weight: 100%, lower-of: [{metric: 营业收入, cumulative-from: 2025}, {metric: 订单}], attainment-of: 9亿}]
    trigger: 85%
    target: 100%
    between: linear
    at-trigger: 80%
  either:
    any-of:
      - {metric: roe, peers: ["甲, 有限", 乙, 丙], industry: 化工, steps: [{ratio: 100%, at-least: peer-percentile-60}, {ratio: 80%, above: industry-average × 80%}]}
      - all-of:
          - {metric: ΔEVA, above: -5万}
          - {metric: 资产负债率, at-most: 65%}
          - {metric: 能耗, in-percent: true, peers: [甲, 乙, 丙], below: peer-average}
          - {metric: 周转天数, steps: [{ratio: 100%, below: 30}, {ratio: 50%, at-most: 40}]}
          - {higher-of: [{metric: revenue}, {metric: 订单}], at-least: 1亿}
          - {lower-of: [{metric: revenue}, {metric: 订单}], at-least: 1万}
  weighted:
    weighted:
      - {weight: 60%, metric: revenue, growth-on: 2023, compound: true, trigger: 12%, target: 15%, between: proportional-to-amount}
      - {weight: 20%, metric: net-profit, growth-on: previous-year, non-positive-base: not-met, trigger: 5%, target: 10%, between: 80%}
      - {weight: 20%, metric: recurring-profit, cumulative-from: 2025, add-back-expense: true, expense-from: 2026, market-condition: true, at-least: 2亿}
ratings:
  unit: {bands: [{at-least: 100%, ratio: 100%, grade: S}, {at-least: 80%, ratio: itself}]}
  exempt-units: [母公司, 研发、设计中心]
  person: {grades: {A/B: 100%, C+: 0.8, D: 0}}
  by-job:
    销售: {positions: [销售经理], classes: B, bands: {at-least: 60分, ratio: itself}}
    技术: {positions: 工程师, grades: {A: 100%, C: 60%}}
  appeals: {tell-days: 5, appeal-days: 6, review-days: 10}
repurchase:
  company-gate: lower-of-market
  unit-gate: price
  person-gate: 授予价格加利息
  window-closed: lower-of-market
  cancelled: price
  shareholders-vote: 否
  interest: {from: payment, to: stated, days-in-year: 360, rates: {0: 1.50%, 2: 2.10%}}
leavers:
  value:
    post-change: continue
    demotion: [reduce, continue]
    reorganisation: continue
    secondment: continue
    ineligible-post: forfeit
    misconduct: {treatment: forfeit-at-lower-of-market, clawback: true}
    incompetence: forfeit
    主动辞职: forfeit
    contract-ended: forfeit
    mutual-agreement: forfeit
    layoff: forfeit-with-interest
    retired-rehired: continue
    retirement: {treatment: next-tranche-only, keeps-cleared-months: 6}
    disabled-on-duty: continue-without-rating
    disabled-off-duty: forfeit
    died-on-duty: {treatment: continue-without-rating, heirs: true}
    died-off-duty: forfeit
    subsidiary-sold: forfeit
    disqualified: forfeit
    non-compete-breach: forfeit
    other: forfeit
  clause: 第十三章
incidents:
  disqualification: {basis: lower-of-market}
  merger: end-plan
  control-change: continue
  misstatement: {outcome: board-decides, clawback: false}
