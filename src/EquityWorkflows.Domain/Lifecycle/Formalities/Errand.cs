namespace EquityWorkflows.Domain;

/// <summary>One paper or filing that a plan's state calls for. Like a <see cref="Duty"/>, it is open until someone says that it is done.</summary>
/// <param name="Rule">Where its day comes from.</param>
/// <param name="Due">Null while the day that it counts from is unknown.</param>
internal sealed record Errand(string Id, Formality Kind, Text What, Text Rule, DateOnly? From, DateOnly? Due)
{
    /// <summary>The rule has not been checked against its official text.</summary>
    public bool Unconfirmed { get; init; }

    /// <summary>The step whose papers or lists it needs.</summary>
    public string? Papers { get; init; }

    /// <summary>The key of the timetable that gives it an earlier day, and its step there.</summary>
    public (string Timetable, Leg Leg)? Step { get; init; }

    /// <param name="subject">Tells it from others of its kind in the plan.</param>
    public static Errand Of(Plan plan, Formality kind, string subject, Text about, Text rule, DateOnly? from, DateOnly? due) =>
        new(FormalityIds.Of(plan, kind, subject), kind, about + Text.Colon + kind.Name(), rule, from, due);

    /// <summary>What has to be done once this has been. None until then.</summary>
    public IEnumerable<Errand> Then(Company company, string name, Text what, Text rule, int tradingDays) =>
        company.DoneOn(Id) is { } day
            ? [new($"{Id}-{name}", Kind, what, rule, null, company.Calendar.AddTradingDays(day, tradingDays)) { Papers = Papers }]
            : [];
}

/// <summary>The ledger keeps these ids, so none may change.</summary>
internal static class FormalityIds
{
    public static string Of(Plan plan, Formality kind, string subject) => $"{plan.Id}-{kind.Code()}-{subject}";

    /// <summary>All that has been paid so far. Money that comes later, or is entered later, is verified anew.</summary>
    public static string Money(Plan plan, string grant, string? tranche = null) => Money(Statements(plan, grant), grant, tranche);

    /// <summary>The subject of each check that would cover all that these people have paid, earliest first.</summary>
    public static IEnumerable<string> MoneyOf(IReadOnlySet<string> people, Plan plan, string grant, string tranche)
    {
        var statements = Statements(plan, grant);
        var least = statements.FindLastIndex(statement => statement.Payments.Any(payment => people.Contains(payment.Person))) + 1;
        return Enumerable.Range(least, statements.Count - least + 1).Select(count => Money(statements.Take(count), grant, tranche));
    }

    public static string UnlockNotice(Plan plan, Grant grant, Tranche tranche) => Of(plan, Formality.UnlockNotice, NextBatch(plan, grant, tranche));

    public static string NextBatch(Plan plan, Grant grant, Tranche tranche) =>
        $"{grant.Id}-{tranche.Id}-{plan.Releases.Count(release => (release.Grant, release.Tranche) == (grant.Id, tranche.Id)) + 1}";

    private static List<PaymentsRecorded> Statements(Plan plan, string grant) => [.. plan.Payments.Where(statement => statement.Grant == grant)];

    private static string Money(IEnumerable<PaymentsRecorded> statements, string grant, string? tranche)
    {
        var days = statements.Select(statement => statement.Payments.Max(payment => (DateOnly?)payment.On)).ToList();
        var last = days.Max();
        var enteredSince = days.Count - 1 - days.IndexOf(last);
        return string.Join('-', new[] { grant, tranche, last?.Iso(), enteredSince > 0 ? $"{enteredSince}" : null }.OfType<string>());
    }
}
