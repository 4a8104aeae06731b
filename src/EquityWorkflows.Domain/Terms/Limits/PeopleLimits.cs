namespace EquityWorkflows.Domain;

/// <summary>Who may take part, and how much one person may hold across live plans.</summary>
internal static class PeopleLimits
{
    private const decimal PersonCap = 0.01m;

    public static IEnumerable<Finding> Check(PlanTerms terms, LimitContext context)
    {
        var clause = terms.Clause("eligibility");
        if (context.Roster.Count == 0)
        {
            return
            [
                Finding.Unchecked("person-cap", LimitWords.PersonCapNeedsRoster, clause),
                Finding.Unchecked("eligibility", LimitWords.EligibilityNeedsRoster, clause),
            ];
        }

        var capital = context.ShareCapital ?? terms.ShareCapital;
        List<Finding> findings = capital is null ? [Finding.Unchecked("person-cap", LimitWords.PersonCapNeedsCapital, clause)] : [];
        foreach (var lines in context.Roster.GroupBy(line => line.Id, StringComparer.Ordinal))
        {
            var held = lines.Sum(line => line.Shares) + context.HeldUnderOtherPlans.GetValueOrDefault(lines.Key);
            findings.AddRange(HoldsAtMostOnePercent(terms, lines.First(), held, capital));
            findings.AddRange(IsEligible(terms, lines));
        }

        return findings;
    }

    /// <summary>管理办法 art. 14: more than 1% of share capital needs a special resolution. Of 100,000,000 shares, 1,000,000 need none.</summary>
    private static IEnumerable<Finding> HoldsAtMostOnePercent(PlanTerms terms, RosterLine person, long held, long? capital)
    {
        if (capital * PersonCap is not { } most || held <= most)
        {
            return [];
        }

        var fact = LimitWords.AboveOnePercent(Who(person), held, Show.Count((long)most));
        var clause = terms.Clause("eligibility");
        return terms.Eligibility.AboveOnePercent?.Contains(person.Id) == true
            ? [Finding.Warning("person-cap", fact + LimitWords.RestsOnResolution, clause)]
            : [Finding.Breach("person-cap", fact + LimitWords.NeedsResolution, clause)];
    }

    /// <summary>
    /// 管理办法 art. 8 bars independent directors and the disqualified, and the product bars supervisors with them. Holders of 5% are barred unless
    /// the plan admits them, which it cannot on a main board.
    /// </summary>
    private static IEnumerable<Finding> IsEligible(PlanTerms terms, IEnumerable<RosterLine> lines)
    {
        foreach (var bar in lines.Select(line => line.Bar()).OfType<Ineligibility>().Distinct())
        {
            if (bar != Ineligibility.MajorHolder || terms.Eligibility.ExcludesMajorHolders || terms.Board == Board.Main)
            {
                yield return Finding.Breach("eligibility", LimitWords.Ineligible(Who(lines.First()), bar), terms.Clause("eligibility"));
            }
        }
    }

    private static string Who(RosterLine person) => $"{person.Name} ({person.Id})";
}
