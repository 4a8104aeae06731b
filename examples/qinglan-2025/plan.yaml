# yaml-language-server: $schema=../../docs/plan.schema.json
# A Beijing-listed company's plan of stock and options, in its second year. The company, its clauses and every figure are invented.
version: 1
name: 青岚仪器 2025 年股权激励计划
board: beijing
share-capital: {value: 9600万, clause: 第五章二}
life-months: {value: 48, clause: 第六章一}
blackouts: {regime: 2024, clause: 第六章二}
grant-window: {days: 60, clause: 第六章二}

instruments:
  type1:
    counted-from: {value: registration, clause: 第六章三}
  option:
    counted-from: {value: grant, clause: 第六章三}

grants:
  stock:
    clause: 第五章二
    instrument: type1
    shares: 60万
    price: {value: 9.20, clause: 第七章一}
    price-basis: {one-day: 18.10, average: 18.40, average-days: 20, clause: 第七章二}
    schedules:
      - clause: 第六章四
        tranches:
          - {share: 40%, opens: 12, closes: 24, year: 2025}
          - {share: 30%, opens: 24, closes: 36, year: 2026}
          - {share: 30%, opens: 36, closes: 48, year: 2027}
    valuation: {close: 18.60, grant-on: 2025-05-20, first-month: none, clause: 第十章}
  options:
    clause: 第五章二
    instrument: option
    shares: 40万
    price: {value: 18.40, clause: 第七章一}
    price-basis: {one-day: 18.10, average: 18.40, average-days: 20, clause: 第七章二}
    schedules:
      - clause: 第六章四
        tranches:
          - {share: 40%, opens: 12, closes: 24, year: 2025}
          - {share: 30%, opens: 24, closes: 36, year: 2026}
          - {share: 30%, opens: 36, closes: 48, year: 2027}
    valuation:
      clause: 第十章
      method: black-scholes
      close: 18.60
      volatility: [32%, 30%, 29%]
      rate: [1.4%, 1.5%, 1.6%]
      grant-on: 2025-05-20
      first-month: none

gates:
  company:
    clause: 第八章二（三）
    metric: revenue
    at-least: {2025: 4.2亿, 2026: 4.8亿, 2027: 5.5亿}

ratings:
  person:
    clause: 第八章二（四）
    grades: {A/B: 100%, C: 80%, D: 0%}

repurchase:
  clause: 第十四章

leavers:
  resignation: {treatment: forfeit, clause: 第十三章二（二）}
  layoff: {treatment: forfeit-with-interest, clause: 第十三章二（二）}
  retirement: {treatment: continue-without-rating, clause: 第十三章二（三）}
