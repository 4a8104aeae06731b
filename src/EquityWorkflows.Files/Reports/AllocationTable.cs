using static EquityWorkflows.Files.ReportParts;

namespace EquityWorkflows.Files;

/// <summary>Who gets what, as a part of the plan and of the share capital.</summary>
internal sealed class AllocationTable
{
    private const int NationalityAt = 2;

    private readonly Company company;
    private readonly Plan plan;
    private readonly DateOnly day;
    private readonly Naming naming;
    private readonly long total;
    private readonly long? capital;
    private readonly bool adjusted;

    // Every count is in the shares of one day. A bonus issue between the draft and that day changes the plan's size and the share capital alike.
    private AllocationTable(Company company, Naming naming, DateOnly day)
    {
        (this.company, this.naming, plan, this.day) = (company, naming, naming.Plan, day);
        total = plan.Pools.Sum(pool => SizeOf(pool.Id));
        adjusted = plan.Distributions.Values.Any(d =>
            d.Action.ExDate <= day && (d.Pools.Any(p => p.SharesAfter != p.SharesBefore) || d.Grants.Any(g => g.SharesAfter != g.SharesBefore))
        );
        capital = adjusted ? CapitalTable.Known(company, plan, day) : plan.Terms.ShareCapital;
    }

    public static PrintTable OfPlan(Company company, Plan plan, DetailsBook details, int decimals)
    {
        var table = new AllocationTable(company, new(company, plan, details), plan.Grants.Min(g => (DateOnly?)g.On) ?? company.Day);
        List<PrintRow> rows = [];
        var sum = 0L;
        foreach (var part in plan.Terms.Grants)
        {
            List<RosterLine> people =
            [
                .. plan.Grants.Where(g => g.Part == part.Id).SelectMany(table.AsGranted),
                .. plan.Pool(part.Id).Roster.Select(line => table.AsListed(part.Id, line)),
            ];
            var listed = people.Sum(p => p.Shares);
            var unlisted = plan.Pool(part.Id).Rounds > 0 ? 0 : Math.Max(table.SizeOf(part.Id) - listed, 0);
            rows.AddRange(plan.Terms.Grants.Count > 1 ? [PrintRow.Section(plan.NameOf(part.Id))] : []);
            rows.AddRange(table.Rows(people));
            rows.AddRange(unlisted > 0 ? [table.Row(new Text("尚未列入名单", "Not yet on the roster"), unlisted)] : []);
            rows.AddRange(plan.Pools.Count > 1 ? [table.Row(Subtotal, listed + unlisted, RowKind.Subtotal)] : []);
            sum += listed + unlisted;
        }

        var reserve = plan.Terms.Reserve is null ? 0 : table.SizeOf(ReserveTerms.Id);
        rows.AddRange(reserve > 0 ? [table.Row(new Text("预留部分", "Reserve"), reserve)] : []);
        return table.Finish(rows, sum + reserve, decimals) with { Subtitle = Text.Plain($"{company.Name} · {plan.Terms.Name}") };
    }

    public static PrintTable OfGrant(Company company, Naming naming, GrantFigures grant, int decimals)
    {
        var table = new AllocationTable(company, naming, grant.On);
        return table.Finish([.. table.Rows(grant.Lines.Select(l => l.Person))], grant.Lines.Sum(l => l.Person.Shares), decimals);
    }

    public static PrintTable People(Plan plan, GrantFigures grant)
    {
        var (schedules, pays) = (plan.SchedulesOf(grant.Part), grant.Instrument == Instrument.Type1);
        return Totalled(
            new("名单", "People"),
            new("激励对象名单", "Participants"),
            [
                Id,
                Name,
                ReportParts.Position,
                Unit,
                new("类别", "Class"),
                Shares("获授数量", "Granted"),
                .. pays ? [Yuan("应缴金额", "Amount due")] : Array.Empty<PrintColumn>(),
            ],
            grant.Lines.Select(l =>
                PrintRow.Of(
                    l.Person.Id,
                    l.Person.Name,
                    l.Person.Position,
                    l.Person.Unit,
                    schedules.ElementAtOrDefault(l.Schedule)?.Class,
                    l.Person.Shares,
                    pays ? Rounding.Fen(l.Person.Shares * grant.Price) : default(PrintCell)
                )
            )
        );
    }

    private long SizeOf(string part) => plan.Pools.Find(p => p.Id == part) is { } pool ? ShareScale.Of(company, plan, part).On(day, pool.Size) : 0;

    private IEnumerable<RosterLine> AsGranted(Grant grant)
    {
        var scale = ShareScale.Of(company, plan, grant.Part);
        var people = ((GrantFigures)company.Approval(grant.Approval).Figures).Lines.Select(line => line.Person);
        return people.Select(person => person with { Shares = scale.On(day, new(grant.Holdings.Of(person.Id).Position().Granted, grant.On)) });
    }

    private RosterLine AsListed(string part, RosterLine line) =>
        company.Person(line.Id) with
        {
            Shares = ShareScale.Of(company, plan, part).On(day, new(line.Shares, company.Day)),
        };

    private IEnumerable<PrintRow> Rows(IEnumerable<RosterLine> people) =>
        AsAnnounced(people, p => p, naming)
            .Select(g =>
                Row(g.Name, g.Lines.Sum(p => p.Shares), RowKind.Data, g.Position, naming.Names(g.Lines[0]) ? naming.NationalityOf(g.Lines[0].Id) : null)
            );

    private PrintRow Row(PrintCell name, long shares, RowKind kind = RowKind.Data, PrintCell position = default, string? nationality = null) =>
        new([name, position, nationality, shares, shares, (decimal)shares / total, (decimal)shares / capital], kind);

    /// <summary>It has the column of nationalities only where it knows one.</summary>
    private PrintTable Finish(List<PrintRow> rows, long sum, int decimals) =>
        Whole(rows, sum, decimals).Without(column => column == NationalityAt && rows.TrueForAll(row => row[column].Words(Language.Zh) is null));

    private PrintTable Whole(List<PrintRow> rows, long sum, int decimals) =>
        new(
            new("分配情况", "Allocation"),
            new("激励对象获授权益分配情况", "Allocation among the participants"),
            [
                Name,
                ReportParts.Position,
                new("国籍", "Nationality"),
                Shares("获授数量", "Shares"),
                new("获授数量", "Granted", ColumnKind.WanShares),
                new("占本计划授出权益总数的比例", "Of the plan", ColumnKind.Percent, decimals),
                new(adjusted ? "占授予时股本总额的比例" : "占本计划公告日股本总额的比例", "Of share capital", ColumnKind.Percent, decimals),
            ],
            [.. rows, Row(Total, sum, RowKind.Total)]
        )
        {
            Notes =
            [
                capital is { } shares
                    ? new(
                        $"本计划权益总数 {CountUnit.Of(plan.Terms).Count(total).Zh}，股本总额 {Show.Count(shares)} 股。",
                        $"The plan has {CountUnit.Of(plan.Terms).Count(total).En}, and the share capital is {Show.Count(shares)}."
                    )
                    : new("股本总额未知，故未列示其比例。", "The share capital is not known, so its percentages are left blank."),
                RoundingNote,
                .. AwaitingBoard(company, plan, day),
            ],
        };
}
