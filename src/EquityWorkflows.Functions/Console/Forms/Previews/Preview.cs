namespace EquityWorkflows.Functions;

/// <param name="Was">Set where the value changes.</param>
/// <param name="Tone">Draws it as a badge of this class.</param>
public sealed record PreviewCell(Text Value, Text? Was = null, string? Tone = null)
{
    public static implicit operator PreviewCell(Text value) => new(value);

    public static PreviewCell Change(Text was, Text now) => new(now, was == now ? null : was);

    public static PreviewCell Shares(long was, long now) => Change(Text.Plain(Show.Count(was)), Text.Plain(Show.Count(now)));

    public static PreviewCell Shares(long shares) => Shares(shares, shares);
}

public sealed record PreviewColumn(Text Name, bool Numeric = false);

/// <param name="Count">Of all the rows, of which <paramref name="Rows"/> are the first.</param>
public sealed record PreviewTable(IReadOnlyList<PreviewColumn> Columns, IReadOnlyList<PreviewCell[]> Rows, int Count, PreviewCell[]? Total = null)
{
    private const int MostRows = 200;

    public static PreviewTable Of<T>(
        IReadOnlyList<PreviewColumn> columns,
        IReadOnlyCollection<T> items,
        Func<T, PreviewCell[]> row,
        PreviewCell[]? total = null
    ) => new(columns, [.. items.Take(MostRows).Select(row)], items.Count, items.Count > 1 ? total : null);
}

public sealed record PreviewNote(Text Text, string? Tone = null, string? Clause = null);

/// <summary>One consequence of a command.</summary>
public sealed record PreviewSection(Text Title)
{
    public IReadOnlyList<Headline> Headlines { get; init; } = [];

    public IReadOnlyList<PreviewNote> Notes { get; init; } = [];

    public IReadOnlyList<Working> Working { get; init; } = [];

    public PreviewTable? Table { get; init; }

    /// <summary>An amendment's old and new words.</summary>
    public IReadOnlyList<WordsChange>? Changes { get; init; }

    /// <summary>A whole plan, which follows the section.</summary>
    public PlanWords? Words { get; init; }

    /// <summary>What the operator has to confirm.</summary>
    public IReadOnlyList<Text> Assumed { get; init; } = [];
}

/// <summary>What a command would do, as far as the person who gives it may know. It has no section where nothing would change.</summary>
public sealed record Preview(IReadOnlyList<PreviewSection> Sections)
{
    private const int MostSentences = 3;

    /// <summary>They lead the page, the gravest first.</summary>
    public IReadOnlyList<Consequence> Consequences { get; init; } = [];

    public bool MayBeInBlackout => Consequences.Any(consequence => consequence.Kind == ConsequenceKind.ReportDateUnknown);

    public bool HasAssumptions => Sections.Any(section => section.Assumed.Count > 0);

    /// <summary>A blackout that nobody can rule out has to be acknowledged, and so do a plan's assumptions at its vote.</summary>
    public bool NeedsAcknowledging => MayBeInBlackout || HasAssumptions;

    internal static Preview Of(Visit before, Command command, Decision decision)
    {
        var (access, after) = (before.Access, before with { Record = decision.After });
        var own = decision.Entries.Where(e => e.Actor == access.Email && e.Event is not DocumentFiled).ToList();
        IEnumerable<PreviewSection?> sections =
            own.Count == 0 ? []
            : !access.IsStaff ? [Entries(after, command, own), PositionChanges.Between(before, after)]
            :
            [
                Entries(after, command, own),
                Assumptions.Of(before.Company, after.Company, command, own),
                .. ProjectedEffects.Limits(after, own),
                .. TermsInWords.Of(before.Company, after.Company, own),
                PayerBalances.Of(before.Company, after.Company, command),
                BrokerLines.Of(after.Company, command, own),
                RowChanges.Of(before.Company, after.Company, command),
                .. ProposedFigures.Sections(after, command, decision.Entries),
                .. ProjectedEffects.Of(before, after, command),
                .. own.Select(e => ExpenseAndTaxChanges.Of(before.Company, after.Company, e.Event)),
                PositionChanges.Between(before, after),
                .. KnockOnEffects.Of(before, after, decision),
            ];
        return new([.. sections.OfType<PreviewSection>()]) { Consequences = Domain.Consequences.Of(before.Record.Company, decision, access, before.Today) };
    }

    /// <summary>A confirmation counts only for what was shown.</summary>
    public string Fingerprint() => Json.Fingerprint(this);

    private static Grant? Released(Visit after, Entry entry) =>
        entry.Event is Released released ? after.Company.Plan(released.Plan).Grant(released.Grant) : null;

    /// <summary>An entry's name says 已, and nothing has happened yet.</summary>
    private static Text ToCome(Visit after, Entry entry)
    {
        var name = EntrySummary.NameOf(after.Company, entry.Event);
        return name with { Zh = name.Zh.Replace("已", "", StringComparison.Ordinal) };
    }

    // A few entries read better as sentences, and fit a phone.
    private static PreviewSection Entries(Visit after, Command command, List<Entry> own) =>
        new(new("将要登记", "To be recorded"))
        {
            Notes =
                own.Count > MostSentences
                    ? []
                    : own.ConvertAll(e => new PreviewNote(
                        Text.Join(
                            " · ",
                            " · ",
                            new Text?[]
                            {
                                e == own[0] && command is not ConfirmAddresses { Decline: true }
                                    ? ToCome(after, e) with
                                    {
                                        Zh = "将" + CommandTopics.NameOf(command.GetType(), Released(after, e)).Zh,
                                    }
                                    : ToCome(after, e),
                                EntrySummary.Of(after.Company, e.Event),
                                e.On != after.Today ? Text.Plain(e.On.Iso()) : null,
                            }.OfType<Text>()
                        )
                    )),
            Table =
                own.Count <= MostSentences
                    ? null
                    : PreviewTable.Of([new(new("日期", "Date")), new(new("事项", "What")), new(new("内容", "Detail"))], own, e =>
                        [Text.Plain(e.On.Iso()), ToCome(after, e), EntrySummary.Of(after.Company, e.Event) ?? Text.Plain("—")]
                    ),
        };
}
