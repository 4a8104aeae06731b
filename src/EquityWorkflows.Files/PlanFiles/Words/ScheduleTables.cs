namespace EquityWorkflows.Files;

/// <summary>The tables of a draft: each schedule's periods, and each tranche's targets. They are made from the terms that the rules run on.</summary>
internal sealed class ScheduleTables(Spot plan, PlanTerms terms)
{
    private readonly List<Part> parts =
    [
        .. plan["grants"]
            .GivenItems()
            .Zip(terms.Grants, (spot, grant) => new Part(spot, terms.NameOf(grant.Id), [grant.Instrument], grant.Schedules, grant.Conditions)),
        .. terms.Reserve is { } reserve
            ? [new Part(plan["reserve"], plan["reserve"].Term.Name, reserve.Instruments, reserve.Schedules, reserve.Conditions)]
            : Array.Empty<Part>(),
    ];

    /// <summary>Null for a row that is no first grant.</summary>
    public Text? NameOfGrant(Spot row) => parts.Find(part => part.Spot.Name == row.Name)?.Name;

    public IEnumerable<Passage> Of(Spot list)
    {
        var part = parts.First(own => own.Spot.Name == list.Parent!.Name);
        if (part.Schedules.Count > 1 && part.Schedules.Any(own => (own.HiredBy, own.GrantedBy, own.GrantedBeforeThirdQuarterOf) is not (null, null, null)))
        {
            var order = Text.Join("；", "; ", list.GivenItems().Zip(part.Schedules, (spot, schedule) => Title(part, spot, schedule)));
            yield return new(
                part.Name + new Text(" · 分期安排", " · schedules"),
                [new(new("依次取第一个符合的", "The first that fits applies"), [new(order)])]
            );
        }

        foreach (var (spot, schedule) in list.GivenItems().Zip(part.Schedules))
        {
            var title = Title(part, spot, schedule);
            var conditions = spot.Shown().Where(own => own.Term.Key is not ("tranches" or "gate")).Select(Passages.Line).OfType<PlanStatement>().ToList();
            if (conditions.Count > 0)
            {
                yield return new(title + new Text(" · 适用范围", " · applies"), conditions);
            }

            var rows = spot["tranches"]
                .GivenItems()
                .Zip(schedule.Tranches, (row, tranche) => Period(row, tranche, WindowWords.Of(terms, part.Instruments, schedule, tranche)));
            yield return new(title + spot.Say(new(" · {release}安排", " · schedule")), [.. rows])
            {
                Columns = [new("期次", "Tranche"), spot.Say(new("{release}期间", "Window")), new("比例", "Share"), new("考核年度", "Year assessed")],
            };
        }
    }

    public IEnumerable<Passage> Targets()
    {
        var said = new Dictionary<string, Text>();
        PlanStatement Target(Text title, Text term, Gate? gate, int year, params Spot[] references)
        {
            var words = gate?.InWords(year) ?? [new(new("不设公司层面业绩考核", "No company condition"))];
            var isNew = words.Count == 1 || said.TryAdd(Json.Write(words), Passages.Under(title, term));
            IReadOnlyList<Working> says = isNew ? words : [new(new Text("同", "As for ") + said[Json.Write(words)])];
            return references.Where(own => own.Notes().Any()).ToList() is [_, ..] noted ? Passages.Marked(new(term, says), noted) : new(term, says);
        }

        Text[] columns = [new("考核期", "Period"), new("业绩考核目标", "Target")];
        foreach (var part in parts)
        {
            if (part.Conditions is { } conditions && part.Spot["conditions"] is var own)
            {
                var title = Passages.Under(part.Name, own.Term.Name);
                yield return new(
                    title,
                    [Target(title, new($"{conditions.Year} 年", $"{conditions.Year}"), conditions.Gate, conditions.Year, [.. own.AndBelow()])]
                )
                {
                    Columns = columns,
                };
            }

            foreach (var (spot, schedule) in part.Spot["schedules"].GivenItems().Zip(part.Schedules))
            {
                var title = Title(part, spot, schedule) + new Text(" · 业绩考核目标", " · targets");
                var rows = spot["tranches"]
                    .GivenItems()
                    .Zip(schedule.Tranches, (row, t) => Target(title, row.Say(row.Term.Name), t.Gate, t.Year, row["gate"], spot["gate"]));
                yield return new(title, [.. rows]) { Columns = columns };
            }
        }

        if (GateNotes().ToList() is [_, ..] notes)
        {
            yield return new(new("业绩条件的口径", "How the targets are measured"), notes);
        }
    }

    private static Text Title(Part part, Spot spot, Schedule schedule) =>
        (part.Schedules.Count(other => other.Class == schedule.Class), schedule.Class) switch
        {
            (1, null) => part.Name,
            (1, { } name) => Passages.Under(part.Name, new($"{name} 类", $"class {name}")),
            _ => Passages.Under(part.Name, spot.Say(spot.Term.Name)),
        };

    private static PlanStatement Period(Spot row, TrancheTerms tranche, Text window)
    {
        var statement = new PlanStatement(row.Say(row.Term.Name), [new(window)])
        {
            Figures = [ValueWords.Of(row["share"])!.Value, Text.Plain($"{tranche.Year}")],
        };
        return Passages.Marked(statement, [row, .. row.Terms().Where(own => own.Term.Key != "gate")]);
    }

    /// <summary>What the tables do not show: the notes on single terms of a gate, what kind a metric is, and whether a profit is taken before the expense.</summary>
    private IEnumerable<PlanStatement> GateNotes()
    {
        foreach (var spot in plan["gates"].AndBelow())
        {
            var isProfit =
                spot.Term.Key == "add-back-expense"
                && spot.Parent!["metric"].Value is var metric
                && (metric.Contains("profit", StringComparison.Ordinal) || metric.Contains('利'));
            var isInTheTables = spot.Section?.Name == "gate" && spot.Note("assumed") is null;
            var isUnsaidThere = spot is { Effective: not null, Term.Key: "in-percent" or "market-condition" };
            if ((isProfit && !spot.IsGiven) || isUnsaidThere || (spot.Notes().Any() && !isInTheTables))
            {
                var measure = new[] { spot, spot.Parent }.FirstOrDefault(own => own?.Section?.Terms.Any(term => term.Key == "metric") == true);
                var about = measure is null ? null : Which(measure);
                var says = ValueWords.Of(spot) ?? new("如上表所列", "As in the tables");
                yield return Passages.Marked(new(Passages.Under(about, spot.Say(spot.Term.Name)), [new(says)]), [spot]);
            }
        }
    }

    /// <summary>Its metric and, where several conditions measure that, which of them it is.</summary>
    private Text? Which(Spot measure)
    {
        static IEnumerable<Spot> Rows(Spot? spot) => spot is null ? [] : Rows(spot.Parent).Concat(spot is { Number: > 0, IsOnlyRow: false } ? [spot] : []);
        var metric = ValueWords.Of(measure["metric"]);
        if (metric is null || plan["gates"].AndBelow().Count(spot => spot.Term.Key == "metric" && spot.Value == measure["metric"].Value) < 2)
        {
            return metric;
        }

        var place = Text.Join(" › ", " › ", Rows(measure).Select(row => row.Key is { } key ? Text.Plain(key.Effective!) : row.Say(row.Term.Name)));
        return metric + new Text($"（仅指 {place.Zh}）", $" (in {place.En} only)");
    }

    private sealed record Part(Spot Spot, Text Name, IReadOnlyList<Instrument> Instruments, IReadOnlyList<Schedule> Schedules, GrantConditions? Conditions);
}
