using System.Globalization;

namespace EquityWorkflows.Functions;

/// <summary>An imported or typed list against the record: which rows are new, changed, the same or dropped.</summary>
internal static class RowChanges
{
    private static readonly (Text Name, string Tone)[] Kinds =
    [
        (new("修改", "Changed"), "warn"),
        (new("移除", "Removed"), "bad"),
        (new("新增", "Added"), "good"),
        (new("不变", "Unchanged"), ""),
    ];

    public static PreviewSection? Of(Company before, Company after, Command command)
    {
        PreviewSection Compare<T>(string list, IEnumerable<T>? given, Func<Company, IEnumerable<T>> known, Func<T, object> key)
            where T : class => Section(after, Labels.Of(command.GetType(), list).Name, Pairs(given ?? [], known(before), known(after), key));
        return command switch
        {
            SetRoster c => Compare("people", c.People, k => UpToDateRoster.Of(k, k.Plan(c.Plan).Pool(c.Part)), l => l.Id),
            UpdatePerson c => Section(
                after,
                new("激励对象信息", "Details"),
                Pairs([after.Person(c.Person)], [before.Person(c.Person)], [after.Person(c.Person)], l => l.Id),
                "shares"
            ),
            RecordRatings c => Compare(
                "ratings",
                c.Ratings,
                k => k.Plan(c.Plan).Assessment(c.Year).Ratings.Values.OrderBy(r => r.Person, StringComparer.Ordinal),
                r => r.Person
            ),
            RecordUnitResults c => Compare("units", c.Units, k => k.Plan(c.Plan).Assessment(c.Year).Units.Values, u => u.Unit),
            RecordPayments c => Compare(
                "payments",
                c.Payments,
                k => k.Plan(c.Plan).Payments.Where(p => p.Grant == c.Grant).SelectMany(p => p.Payments),
                p => p
            ),
            RecordDepartures c => Compare("departures", c.Departures, k => k.Departures.Values.Select(d => d.Departure), d => (d.Person, d.Reason)),
            RecordResults c => Compare(
                "results",
                c.Results,
                k => k.Results.Select(r => new ResultFigure(r.Key.Metric, r.Key.Year, r.Value, r.Key.Peer)),
                r => r.Key()
            ),
            RecordReports c => Compare("reports", c.Reports, k => k.Reports.Values, r => (r.Kind, r.PeriodOrDefault())),
            RecordClosingPrices c => Compare("prices", c.Prices, k => k.Closes.Select(p => new ClosingPrice(p.Key, p.Value)), p => p.On),
            _ => null,
        };
    }

    // Rows with one key, such as two equal payments, are matched in their order.
    private static List<(int Kind, T? Was, T Now)> Pairs<T>(IEnumerable<T> given, IEnumerable<T> before, IEnumerable<T> after, Func<T, object> key)
        where T : class
    {
        var (named, was, now) = (given.Select(key).ToHashSet(), before.ToLookup(key), after.ToLookup(key));
        return
        [
            .. named
                .Union(now.Select(g => g.Key))
                .Union(was.Select(g => g.Key))
                .SelectMany(k =>
                    Enumerable
                        .Range(0, Math.Max(was[k].Count(), now[k].Count()))
                        .Select(i => (Was: was[k].ElementAtOrDefault(i), Now: now[k].ElementAtOrDefault(i), Named: named.Contains(k)))
                )
                .Where(p => p.Named || !Equals(p.Was, p.Now))
                .Select(p =>
                    (
                        Kind: p.Now is null ? 1
                        : p.Was is null ? 2
                        : p.Was.Equals(p.Now) ? 3
                        : 0,
                        p.Was,
                        p.Now ?? p.Was!
                    )
                )
                .OrderBy(p => p.Kind),
        ];
    }

    private static PreviewSection Section<T>(Company company, Text title, List<(int Kind, T? Was, T Now)> rows, string? without = null)
        where T : class
    {
        var isRatio = Imports.IsRatio(company.Plans.Values.Select(p => p.Terms));
        var milestones = GateParts.Milestones(company.Plans.Values.Select(p => p.Terms));
        var fields = Field
            .Of(typeof(T))
            .Where(f => f.Name != without)
            .Select(f => (Field: f, Label: Labels.Of(typeof(T), f.Name), Property: typeof(T).GetProperty(char.ToUpperInvariant(f.Name[0]) + f.Name[1..])!))
            .Where(f => rows.Exists(r => f.Property.GetValue(r.Now) is not null || (r.Was is not null && f.Property.GetValue(r.Was) is not null)))
            .ToList();
        Text Print(T row, int column) =>
            fields[column].Property.GetValue(row) switch
            {
                null => Text.Plain("—"),
                string id when fields[column].Field.Name == "person" => company.Who(id),
                string metric when fields[column].Field.Name == "metric" => Metrics.Name(metric),
                decimal met when row is ResultFigure figure && milestones.Contains(figure.Metric) => met == 1 ? new("是", "Yes") : new("否", "No"),
                decimal ratio when fields[column].Label.Unit == Labels.Percent || (row is ResultFigure figure && isRatio(figure.Metric)) => Text.Plain(
                    Show.Percent(ratio)
                ),
                decimal number => Text.Plain(fields[column].Label.Unit is null ? Show.Number(number) : Show.Money(number)),
                long shares => Text.Plain(Show.Count(shares)),
                DateOnly day => Text.Plain(day.Iso()),
                bool yes => yes ? new("是", "Yes") : new("否", "No"),
                Enum choice => Names.Of(choice.GetType().GetField(choice.ToString())!),
                var other => Text.Plain(Convert.ToString(other, CultureInfo.InvariantCulture)!),
            };
        return new(title)
        {
            Headlines =
            [
                .. Kinds
                    .Select((kind, i) => new Headline(kind.Name, Text.Plain(Show.Count(rows.Count(r => r.Kind == i)))))
                    .Where((h, i) => i != 1 || h.Value.En != "0"),
            ],
            Table = PreviewTable.Of(
                [
                    new(new("变化", "Change")),
                    .. fields.Select(f => new PreviewColumn(f.Label.Name, f.Field.Kind is FieldKind.Number || f.Field.Type == typeof(long))),
                ],
                rows,
                r =>
                    [
                        new(Kinds[r.Kind].Name, Tone: Kinds[r.Kind].Tone),
                        .. fields.Select((_, i) => PreviewCell.Change(Print(r.Was ?? r.Now, i), Print(r.Now, i))),
                    ]
            ),
        };
    }
}
