namespace EquityWorkflows.Files;

/// <summary>One line to tick off against the draft.</summary>
/// <param name="Says">What the plan says, with any lines under it.</param>
public sealed record PlanStatement(Text Term, IReadOnlyList<Working> Says, string? Clause = null)
{
    /// <summary>The further cells of a table's row.</summary>
    public IReadOnlyList<Text> Figures { get; init; } = [];

    /// <summary>What was assumed, or why. Null where the plan itself says it all.</summary>
    public Text? Assumed { get; init; }

    /// <summary>The assumption moves money or dates.</summary>
    public bool NeedsConfirming { get; init; }

    /// <summary>Null unless there is more to say than that a default holds.</summary>
    public Text? Reason() => Assumed == Passages.ByDefault ? null : Assumed;

    /// <summary>All that it says, on one line.</summary>
    public Text InShort() => Text.Join("；", "; ", Says.Select(line => line.Text).Concat(Figures));
}

/// <summary>Statements under one heading. With <see cref="Columns"/> they are a table, whose first two are each statement's term and words.</summary>
public sealed record Passage(Text? Title, IReadOnlyList<PlanStatement> Statements)
{
    public IReadOnlyList<Text> Columns { get; init; } = [];
}

public sealed record WordsChapter(Text Title, IReadOnlyList<Passage> Passages);

/// <summary>A statement with the headings above it, as one plan has it and as another does. Either is null where that plan has none.</summary>
public sealed record WordsChange(Text Place, PlanStatement? Before, PlanStatement? After);

/// <summary>A whole plan in the words of a filing.</summary>
public sealed record PlanWords(string Name, IReadOnlyList<WordsChapter> Chapters)
{
    /// <param name="file">An accepted plan file.</param>
    /// <param name="terms">What it gave, which the record keeps.</param>
    public static PlanWords Of(string file, PlanTerms terms)
    {
        var plan = Spot.Of(FileAnswers.In(file));
        var passages = new Passages(new(plan, terms));
        var chapters = PlanDescription.Chapters.Select(chapter => new WordsChapter(chapter.Title, [.. passages.Of(plan, chapter)]));
        return new(terms.Name, [.. chapters.Where(chapter => chapter.Passages.Count > 0), StandingRules.Of(plan)]);
    }

    /// <summary>The assumptions that move money or dates. Those under one heading that say the same are one, as the reasons left to the committee are.</summary>
    public IReadOnlyList<Text> ToConfirm() =>
        [
            .. Each()
                .Where(own => own.Statement.NeedsConfirming)
                .GroupBy(own => (own.Heading, Says: own.Statement.InShort(), Reason: own.Statement.Reason()), own => own.Statement.Term)
                .Select(same => Place(same.Key.Heading, Text.Join("、", ", ", same)) + new Text("：", ": ") + same.Key.Says + Aside(same.Key.Reason)),
        ];

    /// <summary>Each statement whose words, clause or standing as an assumption differ, in the order of the later plan.</summary>
    public IReadOnlyList<WordsChange> ChangesFrom(PlanWords before)
    {
        var (was, now) = (before.ByPlace(), ByPlace());
        var changes = now.Keys.Union(was.Keys).Select(key => new WordsChange(key.Place, was.GetValueOrDefault(key), now.GetValueOrDefault(key)));
        return [.. changes.Where(change => Json.Write(change.Before) != Json.Write(change.After))];
    }

    private static Text Place(Text? heading, Text term) => heading is { } above ? above + Text.Plain(" › ") + term : term;

    private static Text Aside(Text? reason) => reason is { } why ? new($"（{why.Zh}）", $" ({why.En})") : Text.Plain("");

    private IEnumerable<(Text? Heading, PlanStatement Statement)> Each() =>
        Chapters.SelectMany(chapter => chapter.Passages).SelectMany(passage => passage.Statements, (passage, statement) => (passage.Title, statement));

    private Dictionary<(Text Place, int Nth), PlanStatement> ByPlace() =>
        Each()
            .GroupBy(own => Place(own.Heading, own.Statement.Term))
            .SelectMany(same => same.Select((own, i) => ((same.Key, i), own.Statement)))
            .ToDictionary();
}
