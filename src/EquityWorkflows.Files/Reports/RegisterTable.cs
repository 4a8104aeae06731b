using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>Every holding of a plan at the end of a day.</summary>
internal static class RegisterTable
{
    public static PrintTable Of(WorkbookRequest request)
    {
        var (company, day) = (request.Company, request.End);
        var plan = company.Plan(request.Plan!);
        PrintColumn[] columns =
        [
            Id,
            Name,
            ReportParts.Position,
            Unit,
            new("协议签署日", "Accepted on", ColumnKind.Date),
            Shares("获授", "Granted"),
            Shares("调整", "Adjusted"),
            .. new[] { Bucket.Waived, Bucket.Locked, Bucket.Cleared, Bucket.Released, Bucket.Repurchasing, Bucket.Cancelled }.Select(b => new PrintColumn(
                b == Bucket.Released ? b.Name() with { Zh = "已" + request.Instruments.Release().Zh } : b.Name(),
                ColumnKind.Shares
            )),
            Yuan("累计缴款", "Paid"),
        ];
        List<PrintRow> rows = [];
        var grants = plan.Grants.FindAll(g => g.On <= day);
        foreach (var grant in grants)
        {
            var paid = plan
                .Payments.Where(p => p.Grant == grant.Id)
                .SelectMany(p => p.Payments)
                .Where(p => p.On <= day)
                .AggregateBy(p => p.Person, 0m, (sum, p) => sum + p.Amount)
                .ToDictionary();
            var lines = grant
                .Holdings.Select(holding =>
                {
                    var (person, p) = (company.PersonOn(holding.Person, day), holding.Position(day));
                    return PrintRow.Of(
                        person.Id,
                        person.Name,
                        person.Position,
                        person.Unit,
                        holding.AcceptedOn <= day ? holding.AcceptedOn : null,
                        p.Granted,
                        p.Adjusted,
                        p.Waived,
                        p.Locked,
                        p.Cleared,
                        p.Released,
                        p.Repurchasing,
                        p.Cancelled,
                        paid.GetValueOrDefault(person.Id)
                    );
                })
                .ToList();
            rows.AddRange([
                PrintRow.Section(Describe(plan, grant, day)),
                .. lines,
                .. grants.Count > 1 ? [PrintRow.Sum(Subtotal, columns, lines, RowKind.Subtotal)] : Array.Empty<PrintRow>(),
            ]);
        }

        return Totalled(new("管理名册", "Register"), new("股权激励管理名册", "Management register"), columns, rows) with
        {
            Subtitle = request.Whose + new Text($" · 截至 {day.Iso()}", $" · as of {day.Iso()}"),
            Notes =
            [
                new(
                    "获授与调整之和等于其后六列之和。已办结的数量按办理当日的股数列示。",
                    "Granted plus adjusted equals the six columns that follow. Shares that have left are counted as they were on that day."
                ),
                .. AwaitingBoard(company, plan, day),
            ],
        };
    }

    private static Text Describe(Plan plan, Grant grant, DateOnly day)
    {
        var (first, now) = (Show.Money(grant.GrantPrice), Show.Money(plan.PriceOn(grant, day)));
        return plan.NameOf(grant)
            + Text.Plain(" · ")
            + grant.Instrument.Name()
            + new Text($" · 授予日 {grant.On.Iso()} · 价格 {first} 元，现为 {now} 元", $" · granted on {grant.On.Iso()} at {first}, now {now}")
            + (
                grant.RegisteredOn is { } registered && registered <= day
                    ? new($" · 登记日 {registered.Iso()}", $" · registered on {registered.Iso()}")
                    : Text.Plain("")
            );
    }
}
