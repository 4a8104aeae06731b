namespace EquityWorkflows.Domain;

public sealed record Difference(Approval Approval, IReadOnlyList<DifferenceLine> Lines);

/// <summary>Where the facts disagree with something approved or done. It shows here until someone decides.</summary>
public static class Differences
{
    private static readonly Memo<Company, bool, IReadOnlyList<Difference>> Known = new(
        (company, _) => [.. company.Approvals.Values.Select(a => Of(company, a)).OfType<Difference>()]
    );

    public static IReadOnlyList<Difference> Of(Company company) => Known.Get(company, true);

    public static Difference? Of(Company company, Approval approval)
    {
        if (approval is not { Status: ApprovalStatus.Approved, Closed: { } approved } || company.EntriesWithoutBasis.Contains(approved.Entry))
        {
            return null;
        }

        var lines = ApprovalExecution
            .Differences(company, approval, approved)
            .Concat(company.Mismatches.Where(mismatch => mismatch.Approval == approval.Id).SelectMany(mismatch => mismatch.Lines))
            .Where(line => company.DecisionOn(approval.Id, line) is null)
            .DistinctBy(line => line.Key())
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
}
