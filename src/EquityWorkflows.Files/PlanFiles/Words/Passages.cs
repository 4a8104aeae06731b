namespace EquityWorkflows.Files;

/// <summary>Says each term of a plan: a section is a passage, and each of its values a statement.</summary>
internal sealed class Passages(ScheduleTables schedules)
{
    public static Text ByDefault { get; } = new("计划未写明，按默认值", "Not stated, so the default holds");

    /// <summary>What the notes and the defaults of some places assume, and whether that moves money or dates.</summary>
    /// <param name="spots">The first is what the statement is about. The others are its parts.</param>
    public static PlanStatement Marked(PlanStatement statement, IReadOnlyList<Spot> spots)
    {
        var defaults = spots.Where(spot => !spot.IsGiven && !spot.Term.Follows && !spot.Term.IsPick && ValueWords.Of(spot) is not null).ToList();
        var reasons = spots.Select(spot => spot.Assumption).OfType<string>().Distinct().Select(Text.Plain).ToList();
        var isWhole = defaults.Count > 0 && !spots[0].IsGiven;
        var parts = isWhole ? [ByDefault] : defaults.ConvertAll(spot => spot.Say(spot.Term.Name) + new Text("按默认值", " is the default"));
        var clauses = spots
            .Skip(1)
            .Select(spot => spot.Note("clause"))
            .Prepend(isWhole ? spots[0].Note("clause") : spots[0].Clause)
            .Append(statement.Clause)
            .Except([statement.Says[0].Clause]);
        return statement with
        {
            Clause = string.Join('；', clauses.OfType<string>().Distinct()) is { Length: > 0 } clause ? clause : null,
            Assumed = reasons.Count + parts.Count == 0 ? null : Text.Join("；", "; ", reasons.Concat(parts).Distinct()),
            NeedsConfirming = reasons.Count > 0 || defaults.Exists(spot => spot.Term.Moves),
        };
    }

    public static Text Under(Text? heading, Text name) => heading is { } above ? above + Text.Plain(" · ") + name : name;

    /// <summary>Null for a term that says nothing.</summary>
    public static PlanStatement? Line(Spot spot)
    {
        if (spot.Section is { IsOneLine: true } && (spot.IsGiven || spot.Term.Unsaid is null))
        {
            var parts = spot.Shown().Where(part => ValueWords.Of(part) is not null).ToList();
            return Marked(new(spot.Say(spot.Term.Name), [.. parts.Select((part, i) => Part(part, isFirst: i == 0))]), [spot, .. parts]);
        }

        return ValueWords.Of(spot) is { } words ? Marked(new(spot.Say(spot.Term.Name), [new(words)]), [spot]) : null;
    }

    /// <summary>A section with notes and no value of its own has a line for them.</summary>
    private static IEnumerable<PlanStatement> OnlyNotes(Spot spot) =>
        spot.Notes().Any() && !spot.Terms().Any(own => own.IsGiven)
            ? [Marked(new(spot.Say(spot.Term.Name), [new(new("见草案", "See the draft"))]), [spot])]
            : [];

    public IEnumerable<Passage> Of(Spot plan, TermChapter chapter)
    {
        var own = plan.Shown().Where(spot => chapter.Terms.Contains(spot.Term)).ToList();
        var whole =
            chapter == PlanDescription.Chapters[0] && plan.Notes().Any()
                ? [Marked(new(plan.Term.Name, [new(new("见草案", "See the draft"))], plan.Note("clause")), [plan])]
                : Array.Empty<PlanStatement>();
        return chapter.Id == "gates" ? schedules.Targets() : Of(null, own, whole);
    }

    private static Working Part(Spot part, bool isFirst)
    {
        var (name, words) = (part.Say(part.Term.Name), ValueWords.Of(part)!.Value);
        var isAChoice = part.Term.Shape is Several && part.Value.Contains('\n', StringComparison.Ordinal);
        return (isFirst && part.Term.Key == part.Parent!.Section!.ShortFor, part.Effective) switch
        {
            (true, _) => new(isAChoice ? new Text("个案择一：", "One of these, decided for each case: ") + words : words),
            (_, "true") => new(name),
            _ when part.Term.Key == "at-least" => new(name + Text.Plain(" ") + words),
            _ => new(name + new Text("：", ": ") + words),
        };
    }

    private static bool IsALine(Spot spot) =>
        spot.Term.Shape is OneValue or Several || spot.Section is { IsOneLine: true } || (!spot.IsGiven && spot.Term.Unsaid is not null);

    /// <summary>A section that is left out still speaks through its defaults, unless it needs something to exist at all.</summary>
    private static bool Speaks(Spot spot) => spot.IsGiven || spot.Section?.Terms.Any(term => term.IsRequired) == false;

    private IEnumerable<Passage> Of(Text? heading, List<Spot> terms, IEnumerable<PlanStatement> first)
    {
        List<PlanStatement> lines = [.. first, .. terms.Where(spot => !spot.Term.IsPick && IsALine(spot)).Select(Line).OfType<PlanStatement>()];
        var below = terms.Where(spot => !IsALine(spot) && Speaks(spot)).SelectMany(spot => Of(heading, spot));
        return lines.Count == 0 ? below : below.Prepend(new(heading, lines));
    }

    private IEnumerable<Passage> Of(Text? heading, Spot spot)
    {
        // A heading that only gathers others adds nothing to theirs.
        var isBare = spot.Name is "instruments" or "ratings" or "grants" || (spot.Term.Key is "grades" or "bands" or "rates" && !spot.Notes().Any());
        var name = isBare ? heading : Under(heading, spot.Say(spot.Term.Name));
        return spot switch
        {
            { Term.Key: "schedules" } => schedules.Of(spot),
            { Term.Key: "conditions" } => [],
            { Term.Shape: Rows } => OfRows(name, spot),
            _ => Of(name, [.. spot.Shown()], [.. OnlyNotes(spot), .. Formula(spot)]),
        };
    }

    private static IEnumerable<PlanStatement> Formula(Spot spot) =>
        spot.Section?.Formula(spot) is { } formula && spot.Note("clause") is var clause
            ? [new(new("公式", "Formula"), [new(formula)], clause) { Assumed = clause is null ? ByDefault : null, NeedsConfirming = clause is null }]
            : [];

    private IEnumerable<Passage> OfRows(Text? heading, Spot list)
    {
        Text Name(Spot row) =>
            schedules.NameOfGrant(row)
            ?? (
                row.Key is { } key
                    ? (row.Section is null ? key.Say(key.Term.Name) + Text.Plain(" ") : Text.Plain("")) + ValueWords.Of(key)!.Value
                    : row.Say(row.Term.Name)
            );
        var given = list.GivenItems().ToList();
        if (!given.TrueForAll(IsALine))
        {
            return given.SelectMany(row =>
                row.Term.Shape is Rows ? OfRows(Under(heading, Name(row)), row) : Of(Under(heading, Name(row)), [.. row.Shown()], [])
            );
        }

        PlanStatement[] floor = list.Term.Key == "bands" ? [new(new("低于最低一档", "Below the lowest band"), [new(Text.Plain("0%"))])] : [];
        return [new(heading, [.. given.Select(row => Line(row)! with { Term = Name(row) }), .. floor])];
    }
}
