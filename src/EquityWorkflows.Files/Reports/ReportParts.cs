namespace EquityWorkflows.Files;

/// <summary>What the published tables have in common.</summary>
internal static class ReportParts
{
    public static Text Total => new("合计", "Total");

    public static Text Subtotal => new("小计", "Subtotal");

    public static PrintColumn Id { get; } = new("工号", "Employee id", ColumnKind.Id);

    public static PrintColumn Name { get; } = new("姓名", "Name");

    public static PrintColumn Position { get; } = new("职务", "Position");

    public static PrintColumn Unit { get; } = new("所属单位", "Unit");

    public static PrintColumn Grant { get; } = new("授予", "Grant");

    public static Text RoundingNote =>
        new("合计数与各明细数之和在尾数上如有差异，系四舍五入所致。", "Totals may differ from the sum of their lines through rounding.");

    public static PrintColumn Shares(string zh, string en) => new(zh, en, ColumnKind.Shares);

    public static PrintColumn Yuan(string zh, string en) => new(zh, en, ColumnKind.Yuan);

    public static Text Span(DateOnly from, DateOnly to) => new($" · {from.Iso()} 至 {to.Iso()}", $" · {from.Iso()} to {to.Iso()}");

    /// <summary>A table whose last row adds up its shares and money.</summary>
    public static PrintTable Totalled(Text name, Text title, PrintColumn[] columns, IEnumerable<PrintRow> rows)
    {
        var list = rows.ToList();
        list.Add(PrintRow.Sum(Total, columns, list));
        return new(name, title, columns, list);
    }

    /// <summary>Someone whose two records were merged counts once.</summary>
    public static int Heads<T>(this Company company, IEnumerable<T> lines, Func<T, string> person) =>
        lines.DistinctBy(line => company.Identity(person(line))).Count();

    /// <summary>Some people by name and everyone else as one group, as announcements list them.</summary>
    public static IEnumerable<(PrintCell Name, PrintCell Position, List<T> Lines)> AsAnnounced<T>(
        IEnumerable<T> lines,
        Func<T, RosterLine> person,
        Naming naming
    )
    {
        // Whoever is named under one of two merged records is named with the shares of both.
        var groups = lines
            .GroupBy(
                line => naming.Company.Identity(person(line).Id),
                (_, own) => (Named: own.Select(person).FirstOrDefault(naming.Names), Lines: own.ToList())
            )
            .ToLookup(own => own.Named is not null);
        foreach (var (named, own) in groups[true].OrderBy(own => !own.Named!.IsOfficer()))
        {
            yield return (named!.Name, named.Position, own);
        }

        if (groups[false].ToList() is [_, ..] others && Show.Count(others.Count) is var count)
        {
            yield return (
                groups.Contains(true)
                    ? new Text($"其他激励对象（{count} 人）", $"Other participants ({count})")
                    : new($"激励对象（{count} 人）", $"Participants ({count})"),
                default,
                [.. others.SelectMany(own => own.Lines)]
            );
        }
    }

    /// <summary>A grant's name, or its id where a reversal has since taken it away.</summary>
    public static Text NameOf(Company company, string plan, string grant) =>
        company.Plans.GetValueOrDefault(plan) is { } known && known.Grants.Find(g => g.Id == grant) is { } found ? known.NameOf(found) : Text.Plain(grant);

    public static string PlanName(Company company, string plan) => company.Plans.GetValueOrDefault(plan)?.Terms.Name ?? plan;

    public static RosterLine Person(Company company, string id) => company.People.GetValueOrDefault(id) ?? new(id, id, 0);

    /// <summary>With their post on a day. Someone who has left is no officer, though the roster keeps their title.</summary>
    public static RosterLine Person(Company company, string id, DateOnly day) =>
        company.People.ContainsKey(id) ? company.PersonOn(id, day) with { Officer = company.HoldsOffice(id, day) } : Person(company, id);

    /// <summary>The note that a plan's figures of a day include an adjustment that its board has yet to approve, if they do.</summary>
    public static Text[] AwaitingBoard(Company company, Plan plan, DateOnly day) =>
        Adjustments.AwaitingBoard(company, plan, day) is { } note ? [Text.Plain(plan.Terms.Name) + new Text("：", ": ") + note] : [];
}
