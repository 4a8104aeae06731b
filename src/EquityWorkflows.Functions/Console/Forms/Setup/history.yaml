# 计划至今的历史。请把日期和数字换成公告中的，删去没有发生的步骤；各步骤按日期先后重放。
# A plan's life so far. Put in the dates and figures that were announced, and delete the steps that did not happen.
# published 是已公告的数字，会与重算的结果比较。/ Figures under published are compared with the recomputed ones.
version: 1
plan: plan-2024  # 计划代号 / the plan's short id
steps:
  # 计划文件和名单，与本文件一起上传。计划已在系统中建立的，删去 create-plan 一行。
  # Upload the plan file and the roster with this file. Delete create-plan if the plan is already started.
  - {on: 2024-05-09, create-plan: {plan-file: plan.yaml}}
  - {on: 2024-05-09, set-roster: {part: first, people: roster.xlsx}}

  # 股东会、授予、缴款、登记和公告 / the vote, the grant, payment, registration and announcement
  - {on: 2024-05-30, record-shareholder-approval: }
  - {on: 2024-06-06, propose-grant: {part: first, pay-by: 2024-06-12, published: {shares: 100万, price: 7.68}}}
  - {on: 2024-06-12, record-full-payment: {grant: first}}  # 仅第一类限制性股票 / type 1 stock only
  - {on: 2024-06-20, record-registration: {grant: first, shares: 100万}}  # 第二类不需要 / not for type 2 stock
  - {on: 2024-06-20, record-announcement: {grant: first}}

  # 每次派息或送转（按每股），及董事会的调整 / each distribution, per share, and the board's adjustment
  # - {on: 2024-07-10, record-corporate-action: {ex-date: 2024-07-10, dividend: 0.15, bonus: 0.4}}
  # - {on: 2024-07-10, propose-adjustment: {ex-date: 2024-07-10, published: {price: 5.38}}}

  # 离职；人数多的可写成 departures: leavers.xlsx / leavers; for many, write departures: leavers.xlsx
  # - {on: 2024-12-31, record-departures: {departures: [{person: "0006", reason: resignation}]}}

  # 每一期：业绩、个人考核、董事会审议和办理 / each tranche: results, ratings, the board's decision and the release
  # - {on: 2025-04-21, record-results: {results: [{metric: revenue, year: 2023, value: 10亿}, {metric: revenue, year: 2024, value: 12亿}]}}
  # - {on: 2025-04-21, record-ratings: {year: 2024, ratings: [{person: "0007", grade: C}], others: A}}
  # - {on: 2025-06-23, propose-tranche: {grant: first, tranche: 1, published: {shares: 392000}}}
  # - {on: 2025-06-30, record-release: {grant: first, tranche: 1}}

  # 每次回购注销 / each repurchase
  # - {on: 2025-06-23, propose-repurchase: {published: {price: 5.38}}}
  # - {on: 2025-07-15, record-repurchase-step: {step: shareholders-approved}}
  # - {on: 2025-07-15, record-repurchase-step: {step: creditors-told}}
  # - {on: 2025-07-15, record-repurchase-step: {step: announced}}
  # - {on: 2025-09-15, record-repurchase-step: {step: paid}}
  # - {on: 2025-09-15, record-repurchase-step: {step: cancelled}}
