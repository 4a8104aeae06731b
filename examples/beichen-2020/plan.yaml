# yaml-language-server: $schema=../../docs/plan.schema.json
# A state-controlled company's plan. The company, its peers, its clauses and every figure are invented.
version: 1
name: 北辰重装 2020 年限制性股票激励计划
board: main
state-controlled: true
share-capital: {value: 8亿, clause: 第五章二}
life-months: {value: 72, clause: 第六章一}
blackouts: {regime: 2007, clause: 第六章二}
grant-window: {days: 60, clause: 第六章二}

instruments:
  type1:
    blackout-bars-release: {value: everyone, clause: 第六章二}
    officers-keep: {value: 20%, clause: 第六章五}

grants:
  first:
    clause: 第五章二
    instrument: type1
    shares: 120万
    price: {value: 6.00, clause: 第七章一}
    price-basis: {one-day: 11.80, average: 12.00, average-days: 60, net-assets: 7.35, clause: 第七章二}
    conditions: {gate: grant, year: 2019, clause: 第八章一}
    schedules:
      - gate: unlock
        clause: 第六章四
        tranches:
          - {share: 1/3, opens: 24, closes: 36, year: 2021}
          - {share: 1/3, opens: 36, closes: 48, year: 2022}
          - {share: 1/3, opens: 48, closes: 60, year: 2023}
    valuation: {close: 12.00, grant-on: 2021-01-15, first-month: by-days-inclusive, clause: 第十章}

gates:
  grant:
    clause: 第八章一
    all-of:
      - {metric: roe, at-least: 7%}
      - {metric: roe, industry: 专用设备制造业, at-least: industry-average}
      - {metric: 经济增加值改善值, above: 0}
  unlock:
    clause: 第八章二
    all-of:
      - {metric: roe, at-least: {2021: 8%, 2022: 8.5%, 2023: 9%}}
      - {metric: net-profit, growth-on: 2019, compound: true, add-back-expense: false, at-least: 15%}
      - any-of:
          - {metric: net-profit, growth-on: 2019, compound: true, add-back-expense: false, industry: 专用设备制造业, at-least: industry-average}
          - metric: net-profit
            growth-on: 2019
            compound: true
            add-back-expense: false
            peers: [甲机械, 乙重工, 丙装备, 丁传动, 戊锻压]
            at-least: peer-percentile-75
      - {metric: 经济增加值改善值, above: 0}
      - {metric: 资产负债率, at-most: 65%}
      - milestone: {2021: none, 2022: 智能产线投产, 2023: none}

ratings:
  person:
    clause: 第八章三
    grades: {优秀: 100%, 良好: 80%, 合格: 60%, 不合格: 0%}
  by-job:
    技术人员:
      clause: 第八章三
      positions: [高级工程师, 工程师]
      grades: {优秀: 100%, 合格: 60%, 不合格: 0%}

repurchase:
  clause: 第十四章
  company-gate: lower-of-market
  person-gate: lower-of-market
  window-closed: lower-of-market
  cancelled: lower-of-market
  interest: {rates: 1.50%}

leavers:
  post-change: {treatment: continue, clause: 第十三章二（一）}
  misconduct: {treatment: forfeit-at-lower-of-market, clawback: true, clause: 第十三章二（二）}
  incompetence: {treatment: forfeit-at-lower-of-market, clause: 第十三章二（二）}
  resignation: {treatment: forfeit-at-lower-of-market, clause: 第十三章二（三）}
  retirement: {treatment: forfeit-with-interest, keeps-cleared-months: 6, clause: 第十三章二（四）}
  disabled-on-duty: {treatment: forfeit-with-interest, keeps-cleared-months: 6, clause: 第十三章二（四）}
  died-off-duty: {treatment: forfeit-with-interest, keeps-cleared-months: 6, heirs: true, clause: 第十三章二（四）}
  disqualified: {treatment: forfeit, clause: 第十三章二（五）}

incidents:
  disqualification: {outcome: end-plan, basis: lower-of-market, clause: 第十三章一}
  misstatement: {outcome: end-plan, basis: lower-of-market, clawback: true, clause: 第十三章一}
  merger: {outcome: continue, clause: 第十三章一}
  control-change: {outcome: continue, clause: 第十三章一}
