# An invented company to which every kind of event happens. Recorder.cs adds those that a history file cannot give.
version: 1
plan: main
steps:
  - {on: 2022-05-09, create-plan: {plan-file: main.yaml}}
  - {on: 2022-05-09, record-draft: {board-on: 2022-05-09, meeting-on: 2022-05-30}}
  - {on: 2022-05-09, record-draft-step: {step: announced}}
  - {on: 2022-05-09, record-share-capital: {shares: 2亿}}
  - on: 2022-05-09
    set-roster:
      part: stock
      people:
        - {id: ann, name: 安然, email: ann@example.com, position: 副总经理, unit: 事业部, shares: 4万}
        - {id: bo, name: 柏林, email: bo@example.com, unit: 事业部, shares: 3万}
        - {id: cy, name: 陈逸, email: cy@example.com, unit: 事业部, shares: 2万}
        - {id: di, name: 狄青, email: di@example.com, unit: 事业部, shares: 1万}
  - {on: 2022-05-09, set-roster: {part: options, people: [{id: ann, name: 安然, email: ann@example.com, position: 副总经理, unit: 事业部, shares: 2万}]}}
  - {on: 2022-05-09, record-officer-sale: {person: ann, on: 2021-06-01}}
  - {on: 2022-05-30, record-draft-step: {step: list-posted, on: 2022-05-10}}
  - {on: 2022-05-30, record-draft-step: {step: review-disclosed, on: 2022-05-23}}
  - {on: 2022-05-30, record-draft-step: {step: insiders-checked}}
  - {on: 2022-05-30, record-shareholder-approval: }
  - {on: 2022-05-30, record-conditions-met: }
  - {on: 2022-05-30, record-material-event: {from: 2022-05-27, note: 筹划收购}}
  - {on: 2022-05-30, disclose-material-event: }
  - {on: 2022-05-30, record-reports: {reports: [{kind: half-year, on: 2022-08-26}]}}
  - {on: 2022-05-30, reallocate: {part: stock, person: di, shares: 2000, to: [{person: cy, shares: 2000}]}}
  - {on: 2022-06-06, propose-grant: {part: stock, pay-by: 2022-06-13}}
  - {on: 2022-06-06, propose-grant: {part: options, resolution: {reference: 第五次董事会}}}
  - {on: 2022-06-06, accept-agreement: {grant: stock, person: ann}}
  - {on: 2022-06-06, record-full-payment: {grant: stock}}
  - {on: 2022-06-06, waive: {grant: stock, person: di, shares: 1000}}
  - {on: 2022-06-06, record-valuation: {grant: stock, close: 16}}
  - {on: 2022-06-06, record-valuation: {grant: options, close: 16, volatility: 30%, rate: 2%}}
  - {on: 2022-06-13, record-registration: {grant: stock, shares: 99000}}
  - {on: 2022-06-13, record-registration: {grant: options, shares: 2万}}
  - {on: 2022-06-13, record-announcement: {grant: stock}}
  - {on: 2022-06-13, record-announcement: {grant: options}}
  - {on: 2022-06-13, record-refunds: {grant: stock}}

  # Two more plans: one is ended, and one misses its 60 days.
  - {on: 2022-06-13, create-plan: {plan: ended, plan-file: other.yaml}}
  - {on: 2022-06-13, create-plan: {plan: missed, plan-file: other.yaml}}
  - {on: 2022-06-13, amend-plan: {plan: ended, plan-file: main.yaml}}
  - {on: 2022-06-13, record-shareholder-approval: {plan: missed}}
  - {on: 2022-06-13, terminate-plan: {plan: ended, resolution: {reference: 第六次董事会}}}

  - {on: 2023-04-20, record-incident: {kind: merger}}
  - {on: 2023-04-20, decide-incident: {end-plan: false, resolution: {reference: 第九次董事会}}}
  - {on: 2023-04-20, record-corporate-action: {ex-date: 2023-04-20, dividend: 0.2, bonus: 0.5}}
  - {on: 2023-04-20, propose-adjustment: {ex-date: 2023-04-20}}
  - {on: 2023-04-20, record-estimate: {grant: stock, gate: 90%}}
  - {on: 2023-04-20, record-added-value: {grant: options, per-share: 0.1}}
  - {on: 2023-04-20, set-account: {account: expense, code: "6601"}}
  - {on: 2023-04-20, close-period: {through: 2022-12-31}}
  - {on: 2023-04-20, update-person: {person: bo, position: 经理}}
  - on: 2023-04-20
    record-results:
      results:
        - {metric: revenue, year: 2021, value: 10亿}
        - {metric: revenue, year: 2022, value: 12亿}
        - {metric: net-profit, year: 2022, value: 1.5亿}
  - {on: 2023-04-20, record-unit-results: {year: 2022, units: [{unit: 事业部, attainment: 100%}]}}
  - {on: 2023-04-20, record-ratings: {year: 2022, ratings: [{person: cy, grade: C}], others: A}}
  - {on: 2023-04-20, tell-ratings: {year: 2022}}
  - {on: 2023-04-20, file-appeal: {year: 2022, person: cy, reason: 漏算了一个项目}}
  - {on: 2023-04-20, decide-appeal: {year: 2022, person: cy, finding: 属实, grade: B}}
  - {on: 2023-04-20, record-departures: {departures: [{person: di, reason: resignation, on: 2023-05-31}, {person: bo, reason: demotion, on: 2023-04-20}]}}
  - {on: 2023-04-20, decide-departure: {person: bo, treatment: continue}}

  - {on: 2023-06-14, propose-tranche: {grant: stock, tranche: 1}}
  - {on: 2023-06-14, propose-tranche: {grant: options, tranche: 1, resolution: {reference: 第十次董事会}}}
  - {on: 2023-06-14, record-release: {grant: stock, tranche: 1}}
  - {on: 2023-06-14, set-payment-day: {grant: options, tranche: 1, pay-by: 2023-06-30}}
  - {on: 2023-06-14, describe-plan: {foreign-staff: true}}
  - {on: 2023-06-14, request-exercise: {grant: options, tranche: 1, person: ann, shares: 9000}}
  - {on: 2023-06-14, withdraw-exercise: {grant: options, tranche: 1, person: ann}}
  - {on: 2023-06-14, record-closing-prices: {prices: [{on: 2022-06-13, close: 16}, {on: 2023-06-14, close: 14}]}}
  - {on: 2023-06-14, set-tax-rules: {from-year: 2023, filing-day: 14}}
  - {on: 2023-06-14, record-tax-filing: {month: 2023-06-14, deferred: true}}
  - {on: 2023-06-14, record-tax-payment: {person: ann}}
  - {on: 2023-06-14, correct-shares: {grant: stock, tranche: 2, person: cy, change: 1, reason: 零碎股}}
  - {on: 2023-06-14, cancel-tranches: {grant: options, tranches: [2], resolution: {reference: 第十次董事会}}}
  - {on: 2023-06-14, propose-repurchase: }
  - {on: 2023-06-14, call-meeting: {meeting-on: 2023-06-14}}
  - {on: 2023-06-14, record-repurchase-step: {step: shareholders-approved}}
  - {on: 2023-06-14, record-repurchase-step: {step: creditors-told}}
  - {on: 2023-06-14, record-repurchase-step: {step: announced}}
  - {on: 2023-08-15, record-repurchase-step: {step: paid, on: 2023-07-28, despite: 已提前支付}}
  - {on: 2023-08-15, record-repurchase-step: {step: cancelled, share-capital: 3亿}}
  - {on: 2023-08-15, record-closure: {on: 2023-08-18}}
  - {on: 2023-08-15, set-calendar-year: {year: 2030, holidays: [2030-01-01]}}

  # The options' first window has closed unused, and the stock's second tranche is ready for the board.
  - {on: 2024-06-17, record-results: {results: [{metric: revenue, year: 2023, value: 13亿}, {metric: net-profit, year: 2023, value: 1.6亿}]}}
  - {on: 2024-06-17, record-unit-results: {year: 2023, units: [{unit: 事业部, attainment: 90%}]}}
  - {on: 2024-06-17, record-ratings: {year: 2023, others: A}}
