# An invented plan that is still running. It leaves a leaver's stock to repurchase, and options to exercise.
version: 1
company: 青岚仪器（示例）
plan: plan-2025
steps:
  - {on: 2025-04-22, set-listing: {stock-code: "920999", short-name: 青岚仪器, full-name: 青岚仪器股份有限公司（示例）, address: 示例市示例路 1 号, contact: 林晓, phone: 010-00000000}}
  - {on: 2025-04-22, set-payment-account: {holder: 青岚仪器股份有限公司（示例）, bank: 示例银行示例支行, number: "0000111122223333"}}
  - {on: 2025-04-22, create-plan: {plan-file: plan.yaml}}
  - {on: 2025-04-22, set-roster: {part: stock, people: roster-stock.csv}}
  - {on: 2025-04-22, set-roster: {part: options, people: roster-options.csv}}
  - {on: 2025-04-22, record-draft: {board-on: 2025-04-22, meeting-on: 2025-05-15}}
  - {on: 2025-04-22, record-draft-step: {step: announced}}
  - {on: 2025-04-22, record-draft-step: {step: list-posted}}
  - {on: 2025-05-08, record-draft-step: {step: review-disclosed}}
  - {on: 2025-05-08, record-draft-step: {step: insiders-checked}}
  - {on: 2025-05-15, record-shareholder-approval: }
  - {on: 2025-05-20, propose-grant: {part: stock, pay-by: 2025-05-30, resolution: {reference: 第三届董事会第六次会议}}}
  - {on: 2025-05-20, propose-grant: {part: options, resolution: {reference: 第三届董事会第六次会议}}}
  - {on: 2025-05-28, record-full-payment: {grant: stock}}
  - {on: 2025-06-16, record-registration: {grant: stock, shares: 60万}}
  - {on: 2025-06-16, record-registration: {grant: options, shares: 40万}}
  - {on: 2025-06-16, record-announcement: {grant: stock}}
  - {on: 2025-06-16, record-announcement: {grant: options}}
  - {on: 2025-06-16, record-share-capital: {shares: 9660万}}

  - {on: 2026-06-22, record-corporate-action: {ex-date: 2026-06-10, dividend: 0.20}}
  - {on: 2026-06-22, propose-adjustment: {ex-date: 2026-06-10, resolution: {reference: 第三届董事会第十一次会议}}}
  - {on: 2026-06-22, record-results: {results: [{metric: revenue, year: 2025, value: 4.36亿}]}}
  - {on: 2026-06-22, record-ratings: {year: 2025, ratings: [{person: "0009", grade: C}], others: A}}
  - {on: 2026-06-22, propose-tranche: {grant: stock, tranche: 1, resolution: {reference: 第三届董事会第十一次会议}}}
  - {on: 2026-06-22, propose-tranche: {grant: options, tranche: 1, resolution: {reference: 第三届董事会第十一次会议}}}
  - {on: 2026-06-30, record-release: {grant: stock, tranche: 1}}

  - {on: 2026-09-30, record-departures: {departures: [{person: "0007", reason: layoff, on: 2026-09-30}]}}
  - {on: 2026-09-30, record-reports: {reports: [{kind: quarterly, on: 2026-10-28}]}}
