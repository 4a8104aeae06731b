using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>What an annual or half-year report discloses of a period.</summary>
internal static class MovementTables
{
    public static IReadOnlyList<PrintTable> Of(WorkbookRequest request)
    {
        var (company, from, to) = (request.Company, request.Start, request.End);
        List<PrintRow> grants = [],
            officers = [];
        foreach (var plan in request.Plans)
        {
            foreach (var grant in plan.Grants.Where(g => g.On <= to))
            {
                var price = plan.PriceOn(grant, to);
                grants.Add(PrintRow.Of([plan.Terms.Name, plan.NameOf(grant), .. Cells(grant.Holdings, from, to), price]));
                officers.AddRange(
                    from holding in grant.Holdings
                    let post = company
                        .IdsOf(holding.Person)
                        .Select(id => OfficeIn(company, id, [to, ChinaTime.Later(grant.On, request.Start), request.Start]))
                        .FirstOrDefault(held => held is not null)
                    where post is not null
                    select PrintRow.Of([
                        company.PersonOn(holding.Person, to).Name,
                        post,
                        Text.Plain(plan.Terms.Name + " ") + plan.NameOf(grant),
                        .. Cells([holding], request.Start, to),
                        price,
                    ])
                );
            }
        }

        var subtitle = request.Whose + Span(from, to);
        Text[] awaiting = [.. request.Plans.SelectMany(plan => AwaitingBoard(company, plan, to))];
        return
        [
            Totalled(
                new("变动情况", "Movements"),
                new("报告期内股权激励变动情况", "Movements in the period"),
                [new("激励计划", "Plan"), ReportParts.Grant, .. Movements(request.Instruments)],
                grants
            ) with
            {
                Subtitle = subtitle,
                Notes =
                [
                    new(
                        $"期初 + 授予 + 调整 − {request.Instruments.Release().Zh} − 注销/作废/放弃 = 期末。第一类限制性股票在注销完成时减少。",
                        "Opening + granted + adjusted − released − cancelled = closing. Type 1 stock leaves when its cancellation is complete."
                    ),
                    Expense(request) ?? ExpenseTables.Gaps(request).First(),
                    .. awaiting,
                ],
            },
            Totalled(
                new("董事及高管", "Officers"),
                new("董事、高级管理人员报告期内的股权激励情况", "Directors and senior managers"),
                [Name, ReportParts.Position, ReportParts.Grant, .. Movements(request.Instruments)],
                officers
            ) with
            {
                Subtitle = subtitle,
                Notes = awaiting,
            },
        ];
    }

    /// <summary>The post on the first of these days on which they held office, marked unless that is the period's end. Null if they held none.</summary>
    private static Text? OfficeIn(Company company, string person, DateOnly[] days) =>
        Array.FindIndex(days, day => company.HoldsOffice(person, day)) is >= 0 and var at
            ? Text.Plain(company.PersonOn(person, days[at]).Position ?? "") + (at == 0 ? Text.Plain("") : new("（已离任）", " (former)"))
            : null;

    private static PrintColumn[] Movements(IReadOnlyList<Instrument> instruments) =>
        [
            Shares("期初数量", "Opening"),
            Shares("本期授予", "Granted"),
            Shares("本期调整", "Adjusted"),
            Shares($"本期{instruments.Release().Zh}", "Released"),
            Shares("本期注销/作废/放弃", "Cancelled, lapsed or waived"),
            Shares("期末数量", "Closing"),
            Shares("其中：条件已成就", "Of which approved"),
            Shares("其中：待回购注销", "Of which to repurchase"),
            new("期末价格", "Closing price", ColumnKind.Price),
        ];

    private static PrintCell[] Cells(IEnumerable<Holding> holdings, DateOnly from, DateOnly to)
    {
        Domain.Position opening = default,
            during = default,
            closing = default;
        foreach (var holding in holdings)
        {
            (opening, closing) = (opening + holding.Position(from.AddDays(-1)), closing + holding.Position(to));
            during = holding.Movements.Where(m => m.Stamp.On >= from && m.Stamp.On <= to).Aggregate(during, (sum, m) => sum.After(m));
        }

        return
        [
            opening.Outstanding,
            during.Granted,
            during.Adjusted,
            during.Released,
            during.Cancelled + during.Waived,
            closing.Outstanding,
            closing.Cleared,
            closing.Repurchasing,
        ];
    }

    /// <summary>Null while a grant has no fair value.</summary>
    public static Text? Expense(WorkbookRequest request)
    {
        if (ExpenseTables.Gaps(request).Any())
        {
            return null;
        }

        var months = ExpenseBook.Months(request.Company).Where(m => (request.Plan ?? m.Plan) == m.Plan && m.Month <= request.End).ToList();
        var (period, total) = (Show.Money(months.Where(m => m.Month >= request.Start).Sum(m => m.Amount)), Show.Money(months.Sum(m => m.Amount)));
        return new(
            $"本期已结束各月确认的股份支付费用为 {period} 元，累计计入资本公积 {total} 元。",
            $"The expense of the months that end in the period is {period} yuan; {total} has been credited to the capital reserve in all."
        );
    }
}
