namespace EquityWorkflows.Domain;

/// <summary>Who may take part, and the 1% of share capital that one person may hold across live plans.</summary>
internal static class PeopleLimits
{
    private const decimal PersonCap = 0.01m;

    public static IEnumerable<Finding> Check(PlanTerms terms, LimitContext context)
    {
        var clause = terms.Clause("eligibility");
        if (context.Roster.Count == 0)
        {
            yield return new(
                "person-cap",
                Severity.Unchecked,
                new("缺少激励对象名单，无法检查个人 1% 的上限。", "Without a roster, the limit of 1% for one person cannot be tested."),
                clause
            );
            yield return new(
                "eligibility",
                Severity.Unchecked,
                new("缺少激励对象名单，无法检查激励对象资格。", "Without a roster, eligibility cannot be tested."),
                clause
            );
            yield break;
        }

        var capital = context.ShareCapital ?? terms.ShareCapital;
        if (capital is null)
        {
            yield return new(
                "person-cap",
                Severity.Unchecked,
                new("缺少股本总额（share-capital），无法检查个人 1% 的上限。", "Without share-capital, the limit of 1% for one person cannot be tested."),
                clause
            );
        }

        foreach (var lines in context.Roster.GroupBy(line => line.Id, StringComparer.Ordinal))
        {
            var who = $"{lines.First().Name} ({lines.Key})";
            var held = lines.Sum(line => line.Shares) + context.HeldUnderOtherPlans.GetValueOrDefault(lines.Key);
            if (capital is { } all && held > all * PersonCap)
            {
                var most = Show.Count((long)(all * PersonCap));
                var fact = new Text(
                    $"{who} 通过全部有效期内的计划获授 {Show.Count(held)} 股，超过股本总额的 1%，即 {most} 股",
                    $"{who} has {Show.Count(held)} shares under live plans, above 1% of share capital, which is {most}"
                );
                yield return terms.Eligibility.AboveOnePercent?.Contains(lines.Key) == true
                    ? new("person-cap", Severity.Warning, fact + new Text("，以股东会特别决议为依据。", ". It rests on a special resolution."), clause)
                    : new("person-cap", Severity.Breach, fact + new Text("，须经股东会特别决议批准。", ". More needs a special resolution."), clause);
            }

            foreach (var bar in lines.Select(line => line.Bar()).OfType<Ineligibility>().Distinct())
            {
                if (bar != Ineligibility.MajorHolder || terms.Eligibility.ExcludesMajorHolders)
                {
                    yield return new(
                        "eligibility",
                        Severity.Breach,
                        new($"{who} 不得成为激励对象：{bar.Name().Zh}。", $"{who} may not take part: {bar.Name().En}."),
                        clause
                    );
                }
            }
        }
    }
}
