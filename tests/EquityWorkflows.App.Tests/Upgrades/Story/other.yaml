version: 1
name: 示例股份第二期激励计划
board: main
share-capital: 2亿
life-months: 48
grants:
  first:
    instrument: type2
    shares: 5万
    price: 9
    schedules:
      - tranches: [{share: 50%, opens: 12, year: 2023}, {share: 50%, opens: 24, year: 2024}]
gates:
  company:
    weighted:
      - {weight: 60%, metric: revenue, growth-on: 2021, trigger: 12%, target: 15%, between: proportional}
      - {weight: 40%, metric: roe, at-least: 8%}
