namespace EquityWorkflows.Functions;

/// <summary>Each holding that changes, before and after. A participant sees their own.</summary>
internal static class PositionChanges
{
    /// <param name="only">Everyone whom the visitor may see, if absent.</param>
    public static PreviewSection? Between(Visit before, Visit after, Text? title = null, IReadOnlyCollection<string>? only = null)
    {
        var people = (after.Access.IsStaff ? only : after.Access.People)?.ToHashSet();
        var (was, now) = (GrantsOf(before.Company), GrantsOf(after.Company));
        var changes = now
            .Keys.Union(was.Keys)
            .Select(key => (Was: was.GetValueOrDefault(key), Now: now.GetValueOrDefault(key)))
            .Where(g => !ReferenceEquals(g.Was.Grant, g.Now.Grant))
            .SelectMany(g =>
                (g.Now.Grant ?? g.Was.Grant)
                    .Holdings.Where(h => people?.Contains(h.Person) != false)
                    .Select(h =>
                        (
                            h.Person,
                            Of: g.Now.Grant is null ? g.Was : g.Now,
                            Was: HeldAndOwed.Of(g.Was.Grant, h.Person),
                            Now: HeldAndOwed.Of(g.Now.Grant, h.Person)
                        )
                    )
            )
            .Where(c => c.Was != c.Now)
            .ToList();
        if (changes.Count == 0)
        {
            return null;
        }

        var instruments = changes.Select(c => c.Of.Grant.Instrument).Distinct().ToList();
        var quantities = Quantity.All.Where(q => changes.Exists(c => q.Of(c.Was.Position) != q.Of(c.Now.Position))).ToList();
        var (money, several) = (changes.Exists(c => c.Was.Owed != c.Now.Owed), changes.DistinctBy(c => (c.Of.Plan.Id, c.Of.Grant.Id)).Count() > 1);
        PreviewCell[] Cells(Text who, HeldAndOwed from, HeldAndOwed to) =>
            [
                who,
                .. quantities.Select(q => PreviewCell.Shares(q.Of(from.Position), q.Of(to.Position))),
                .. money ? [PreviewCell.Change(Text.Plain(Show.Money(from.Owed)), Text.Plain(Show.Money(to.Owed)))] : Array.Empty<PreviewCell>(),
            ];
        return new(title ?? new("持有情况的变化", "Positions before and after"))
        {
            Notes = changes.Exists(c => c.Now.Owed < Math.Min(c.Was.Owed, 0))
                ?
                [
                    new(
                        new(
                            "应缴款为负数的，是已缴的款项不再对应任何股份，须退还。缴款记录本身有误的，请另行冲销。",
                            "A negative amount is money paid that no longer buys a share, and is to be refunded. If the payment itself is wrong, reverse it too."
                        ),
                        "warn"
                    ),
                ]
                : [],
            Table = PreviewTable.Of(
                [
                    new(new("激励对象", "Participant")),
                    .. quantities.Select(q => new PreviewColumn(q.Name(instruments), true)),
                    .. money ? [new(new("应缴款（元）", "To pay (yuan)"), true)] : Array.Empty<PreviewColumn>(),
                ],
                changes,
                c =>
                    Cells(
                        (after.Company.People.ContainsKey(c.Person) ? after : before).Company.Who(c.Person)
                            + (several ? Text.Plain($" · {c.Of.Plan.Id} ") + c.Of.Plan.NameOf(c.Of.Grant) : Text.Plain("")),
                        c.Was,
                        c.Now
                    ),
                Cells(
                    new Text("合计 ", "Total, ") + FigureText.People(changes.DistinctBy(c => c.Person).Count()),
                    HeldAndOwed.Sum(changes.ConvertAll(c => c.Was)),
                    HeldAndOwed.Sum(changes.ConvertAll(c => c.Now))
                )
            ),
        };
    }

    private static Dictionary<(string, string), (Plan Plan, Grant Grant)> GrantsOf(Company company) =>
        company.Plans.Values.SelectMany(plan => plan.Grants.Select(grant => (Plan: plan, Grant: grant))).ToDictionary(g => (g.Plan.Id, g.Grant.Id));

    private readonly record struct HeldAndOwed(Position Position, decimal Owed)
    {
        public static HeldAndOwed Of(Grant? grant, string person) =>
            grant?.Holdings.Find(person) is { } holding ? new(holding.Position(), grant.Owed(holding)) : default;

        public static HeldAndOwed Sum(List<HeldAndOwed> all) => new(Position.Sum(all.Select(s => s.Position)), all.Sum(s => s.Owed));
    }
}
