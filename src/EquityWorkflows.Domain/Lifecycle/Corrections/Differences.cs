using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>One way in which later facts disagree with approved figures. A line about a person has the shares then and now.</summary>
public sealed record DifferenceLine(Text What, string? Person = null, long? Was = null, long? Now = null, Cause? Cause = null, RepurchaseBasis? Basis = null)
{
    /// <summary>For a corrected tranche: the result that settling puts in place. Absent from 1.0.0's entries.</summary>
    [JsonInclude]
    internal PersonResult? Result { get; init; }
}

public sealed record Difference(Approval Approval, IReadOnlyList<DifferenceLine> Lines);

public enum DifferenceDecision
{
    [Named("维持已审议的结果", "Keep the approved result")]
    Keep,

    [Named("撤销原审议，重新提请", "Reverse the approval and decide again")]
    Reopen,

    [Named("按现有记录更正，已办理的部分另行结清", "Follow the facts, and settle what was already done")]
    Settle,
}

/// <summary>Where a step on record, applied on its day, met other holdings or prices than it was made for.</summary>
/// <param name="Approval">The approval that the step belongs to.</param>
/// <param name="Overdraws">It used shares or money that were not there, or a price that was not approved.</param>
internal sealed record Gap(string Approval, long Entry, IReadOnlyList<DifferenceLine> Lines, bool Overdraws = false);

public sealed partial record Company
{
    internal ImmutableList<Gap> Gaps { get; init; } = [];

    /// <summary>By approval, and by the key of each line.</summary>
    internal ImmutableDictionary<(string Approval, string Line), DifferenceDecision> DecidedDifferences { get; init; } = [];

    /// <summary>The key of the corrected result that was last settled for each person. The next settlement retires it, so that it can be raised again.</summary>
    internal ImmutableDictionary<(string Approval, string Person), string> SettledLines { get; init; } = [];

    /// <summary>The results that settlements have put in place of approved ones, with the entry of each.</summary>
    internal ImmutableDictionary<(string Approval, string Person), (PersonResult Result, long Entry)> Settled { get; init; } = [];

    internal Company Note(Gap gap) => gap is { Lines.Count: 0, Overdraws: false } ? this : this with { Gaps = Gaps.Add(gap) };

    /// <summary>Null while nobody has decided.</summary>
    internal DifferenceDecision? DecisionOn(string approval, DifferenceLine line) =>
        DecidedDifferences.TryGetValue((approval, Differences.Key(line)), out var decision) ? decision : null;
}

/// <summary>Where the facts disagree with something approved or done. It shows here until someone decides.</summary>
public static class Differences
{
    private static readonly Memo<Company, bool, IReadOnlyList<Difference>> Known = new(
        (company, _) => [.. company.Approvals.Values.Select(a => Of(company, a)).OfType<Difference>()]
    );

    public static IReadOnlyList<Difference> Of(Company company) => Known.Get(company, true);

    public static Difference? Of(Company company, Approval approval)
    {
        if (approval is not { Status: ApprovalStatus.Approved, Closed: { } approved } || company.Baseless.Contains(approved.Entry))
        {
            return null;
        }

        var lines = approval
            .Figures.Differences(company, approval, approved)
            .Concat(company.Gaps.Where(gap => gap.Approval == approval.Id).SelectMany(gap => gap.Lines))
            .Where(line => company.DecisionOn(approval.Id, line) is null)
            .DistinctBy(Key)
            .ToList();
        return lines.Count == 0 ? null : new(approval, lines);
    }

    /// <summary>Spares <see cref="Of(Company)"/> its work, for a copy of a state whose differences were <paramref name="found"/>.</summary>
    internal static void Remember(Company company, IReadOnlyList<Difference> found) => Known.Set(company, true, found);

    internal static void RequireDecided(Company company, IEnumerable<Approval> approvals)
    {
        var title = approvals.FirstOrDefault(a => Of(company, a) is not null)?.Title(company);
        Refuse.If(title is not null, CorrectionRefusals.DifferenceUndecided(title));
    }

    // Decisions are stored against this, so rewording a line that has no cause raises it again.
    internal static string Key(DifferenceLine line) =>
        line.Person is null ? line.What.En : $"{line.Person}|{line.Was}|{line.Now}{(line.Cause is null ? "|" + line.What.En : "")}";
}
